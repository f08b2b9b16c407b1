#include "reconstruct/stroke_index.h"

#include <algorithm>

#include "reconstruct/junctions.h"

namespace kumiki::reconstruct {
namespace {

Box box_of(const Rect& area) { return {lift(2, area.low, 0), lift(2, area.high, 1)}; }

double place_on_arc(const Stroke& arc, Vec2 point) {
  const double angle = drawing::wrapped(angle_of(point - arc.centre) - arc.start);
  if (angle <= arc.sweep) return angle * arc.radius;
  return angle - arc.sweep < kFullTurn - angle ? length(arc) : 0;
}

}  // namespace

StrokeIndex::StrokeIndex(const std::vector<Stroke>& strokes, double tolerance)
    : strokes_(strokes), junctions_(junctions(strokes, tolerance)) {
  for (std::uint32_t i = 0; i < strokes.size(); ++i)
    stroke_tree_.set(i, box_of(bounds(strokes[i])));
  for (std::uint32_t i = 0; i < junctions_.size(); ++i) {
    junction_tree_.set(i, box_of({junctions_[i], junctions_[i]}));
  }
}

std::vector<std::size_t> StrokeIndex::strokes_near(const Rect& area) const {
  const Box box = box_of(area);
  std::vector<std::size_t> found;
  stroke_tree_.search([&](const Box& other) { return box.overlaps(other); },
                      [&](std::uint32_t index) { found.push_back(index); });
  std::sort(found.begin(), found.end());
  return found;
}

std::vector<Vec2> StrokeIndex::junctions_in(const Rect& area) const {
  const Box box = box_of(area);
  std::vector<Vec2> found;
  junction_tree_.search([&](const Box& other) { return box.overlaps(other); },
                        [&](std::uint32_t index) { found.push_back(junctions_[index]); });
  return found;
}

double place_on(const Stroke& stroke, Vec2 point) {
  if (stroke.shape == Shape::kArc) return place_on_arc(stroke, point);
  double passed = 0;
  double place = 0;
  double nearest = Rect::kFar;
  for (std::size_t i = 1; i < stroke.points.size(); ++i) {
    const Vec2 from = stroke.points[i - 1];
    const Vec2 step = stroke.points[i] - from;
    const double along = std::clamp(dot(point - from, normalized(step)), 0.0, length(step));
    const double gap = distance(from + normalized(step) * along, point);
    if (gap < nearest) place = passed + along;
    nearest = std::min(nearest, gap);
    passed += length(step);
  }
  return place;
}

}  // namespace kumiki::reconstruct
