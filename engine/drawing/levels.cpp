#include "drawing/levels.h"

namespace kumiki::drawing {
namespace {

void sort_distinct(std::vector<double>& values) {
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
}

}  // namespace

Levels levels_of(const std::vector<Stroke>& strokes, int axis) {
  Levels levels;
  for (const Stroke& stroke : strokes) {
    if (lies_across(stroke, axis, 0.01 * length(stroke))) {
      levels.firm.push_back(point_at(stroke, 0.5)[axis]);
    }
    const Rect box = bounds(stroke);
    levels.all.insert(levels.all.end(), {box.low[axis], box.high[axis]});
    if (!stroke.is_circle()) {
      levels.all.insert(levels.all.end(), {stroke.from()[axis], stroke.to()[axis]});
    }
    if (stroke.shape != Shape::kArc) continue;
    levels.all.push_back(stroke.centre[axis]);
    for (const int side : {-1, 1}) {
      if (reaches_extreme(stroke, axis, side, 0)) {
        levels.firm.push_back(stroke.centre[axis] + side * stroke.radius);
      }
    }
  }
  levels.all.insert(levels.all.end(), levels.firm.begin(), levels.firm.end());
  sort_distinct(levels.firm);
  sort_distinct(levels.all);
  return levels;
}

bool lies_across(const Stroke& stroke, int axis, double slack) {
  const Vec2 span = stroke.to() - stroke.from();
  return stroke.shape == Shape::kSegment && std::abs(span[axis]) <= slack &&
         std::abs(span[1 - axis]) > std::abs(span[axis]);
}

bool reaches_extreme(const Stroke& arc, int axis, int side, double slack) {
  const double margin = slack / arc.radius + 1e-9;
  const double angle = axis * kPi / 2 + (side < 0 ? kPi : 0);
  return wrapped(angle - arc.start + margin) <= arc.sweep + 2 * margin;
}

double step_to_nearest(const std::vector<double>& levels, double value) {
  const auto above = std::lower_bound(levels.begin(), levels.end(), value);
  const double up = above == levels.end() ? Rect::kFar : *above - value;
  const double down = above == levels.begin() ? Rect::kFar : value - *(above - 1);
  return up < down ? up : -down;
}

double agreement(const Levels& a, const Levels& b, double shift, double tolerance) {
  double named = 0;
  for (const double level : a.firm) {
    named += std::abs(step_to_nearest(b.all, level - shift)) <= tolerance ? 1 : 0;
  }
  for (const double level : b.firm) {
    named += std::abs(step_to_nearest(a.all, level + shift)) <= tolerance ? 1 : 0;
  }
  const std::size_t count = a.firm.size() + b.firm.size();
  return count == 0 ? 1 : named / static_cast<double>(count);
}

}  // namespace kumiki::drawing
