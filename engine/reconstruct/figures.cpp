#include "reconstruct/figures.h"

#include <algorithm>
#include <cmath>

#include "drawing/marks.h"
#include "reconstruct/junctions.h"
#include "reconstruct/round_curves.h"
#include "reconstruct/unseen_circles.h"

namespace kumiki::reconstruct {
namespace {

/// The least tolerance, as a share of a view's diagonal.
constexpr double kLeastTolerance = 2e-5;
/// As a share of the part's diagonal. It exceeds the gap between any arc and its chords, and is no
/// round number, so that the rim of a sheet seldom falls on another sheet.
constexpr double kOvershoot = 0.00237;

/// A mirrored coordinate is the same as a drawn one to this, in mm.
constexpr double kMirrorRounding = 1e-7;

// A half section shows each side of a symmetrical part in one way, so each half stands for both.
std::vector<Stroke> with_mirrored_halves(const drawing::View& view) {
  std::vector<Stroke> strokes = view.strokes;
  const Rect box = bounds(view.strokes);
  for (const int slot : {0, 1}) {
    if (view.cut.size() != 1) break;
    for (const double seam : {view.cut[0].area.low[slot], view.cut[0].area.high[slot]}) {
      if (seam < box.low[slot] || seam > box.high[slot]) continue;
      drawing::Map2 mirror = slot == 0 ? drawing::scale_by(-1, 1) : drawing::scale_by(1, -1);
      mirror.shift[slot] = 2 * seam;
      for (const Stroke& stroke : view.strokes) {
        const Stroke image = mapped(stroke, mirror);
        if (box.padded(kMirrorRounding).contains(bounds(image))) strokes.push_back(image);
      }
    }
  }
  return strokes;
}

void add_level(Figure& figure, const Stroke& stroke, int slot) {
  auto& levels = figure.levels[slot];
  levels[key_near(levels, stroke.from()[slot], kMirrorRounding).value_or(stroke.from()[slot])]
      .push_back(between(stroke.from()[1 - slot], stroke.to()[1 - slot]));
}

// Whether all of `ends` lie on the line through the two that are farthest apart along `slope`,
// which then becomes that line.
bool refit(Slope& slope, const std::vector<Vec2>& ends, double tolerance) {
  const auto [first, last] = std::minmax_element(ends.begin(), ends.end(), [&](Vec2 a, Vec2 b) {
    return slope.place_of(a) < slope.place_of(b);
  });
  const Slope fitted{*first, normalized(*last - *first), {}};
  for (const Vec2 end : ends) {
    if (std::abs(fitted.offset_of(end)) > tolerance) return false;
  }
  slope = fitted;
  return true;
}

std::vector<Slope> slopes_of(const std::vector<Stroke>& segments, double tolerance) {
  std::vector<Slope> slopes;
  std::vector<std::vector<Vec2>> ends;
  for (const Stroke& segment : segments) {
    std::size_t at = 0;
    for (; at < slopes.size(); ++at) {
      ends[at].insert(ends[at].end(), {segment.from(), segment.to()});
      if (refit(slopes[at], ends[at], tolerance)) break;
      ends[at].resize(ends[at].size() - 2);
    }
    if (at < slopes.size()) continue;
    slopes.push_back({segment.from(), normalized(segment.to() - segment.from()), {}});
    ends.push_back({segment.from(), segment.to()});
  }
  for (std::size_t at = 0; at < slopes.size(); ++at) {
    Slope& slope = slopes[at];
    for (std::size_t i = 0; i < ends[at].size(); i += 2) {
      slope.drawn.push_back(between(slope.place_of(ends[at][i]), slope.place_of(ends[at][i + 1])));
    }
    slope.drawn = joined(slope.drawn, tolerance);
  }
  return slopes;
}

void sort_strokes(Figure& figure, double tolerance) {
  // Long strokes come first: they say best where their line or centre is.
  std::stable_sort(figure.strokes.begin(), figure.strokes.end(),
                   [](const Stroke& a, const Stroke& b) { return length(a) > length(b); });
  round_curves(figure.strokes, tolerance);
  std::vector<Stroke> oblique;
  for (const Stroke& stroke : figure.strokes) {
    if (stroke.shape == Shape::kArc) add_arc(figure.arc_groups, stroke, tolerance);
    if (stroke.shape != Shape::kSegment || length(stroke) <= tolerance) continue;
    const Vec2 step = stroke.to() - stroke.from();
    if (std::min(std::abs(step.x), std::abs(step.y)) > tolerance / 2) {
      oblique.push_back(stroke);
    } else {
      add_level(figure, stroke, std::abs(step.x) < std::abs(step.y) ? 0 : 1);
    }
  }
  for (auto& levels : figure.levels) {
    for (auto& [value, drawn] : levels) drawn = joined(drawn, tolerance);
  }
  figure.slopes = slopes_of(oblique, tolerance);
  figure.junctions = junctions(figure.strokes, tolerance);
}

}  // namespace

const Intervals& Figures::level(int sight, int axis, double value) const {
  static const Intervals kNothing;
  const auto& levels = along[sight].levels[slot_of(sight, axis)];
  const auto found = key_near(levels, value, tolerance);
  return found ? levels.at(*found) : kNothing;
}

bool Figures::is_cut_through(int sight, int axis, Vec2 point) const {
  const Figure& figure = along[sight];
  const int across = third_axis(sight, axis);
  const double place = point[slot_of(axis, across)];
  if (figure.cut.empty()) return figure.section;
  return std::any_of(figure.cut.begin(), figure.cut.end(), [&](const drawing::Slice& slice) {
    const int slot = slot_of(sight, across);
    return std::abs(slice.depth - point[slot_of(axis, sight)]) <= 2 * tolerance &&
           covers({{slice.area.low[slot], slice.area.high[slot]}}, {place, place}, 2 * tolerance);
  });
}

bool Figures::is_cut_through(int axis, Vec2 point) const {
  const auto [u, v] = axes_across(axis);
  return is_cut_through(u, axis, point) || is_cut_through(v, axis, point);
}

bool has_dashes(const drawing::View& view) {
  return std::any_of(view.strokes.begin(), view.strokes.end(),
                     [](const Stroke& stroke) { return stroke.hidden; });
}

void add_arc(std::vector<ArcGroup>& groups, const Stroke& arc, double tolerance) {
  auto group = std::find_if(groups.begin(), groups.end(), [&](const ArcGroup& other) {
    return distance(other.centre, arc.centre) <= tolerance;
  });
  if (group == groups.end()) group = groups.insert(group, {arc.centre, {}});
  Intervals& angles =
      group->arcs[key_near(group->arcs, arc.radius, tolerance).value_or(arc.radius)];
  for (const Interval& part : angles_of(arc)) angles.push_back(part);
  angles = joined(angles, tolerance / arc.radius);
}

double tolerance_of(const drawing::Reading& reading) {
  double tolerance = reading.tolerance;
  for (const drawing::View& view : reading.views) {
    tolerance = std::max(tolerance, kLeastTolerance * bounds(view.strokes).diagonal());
  }
  return tolerance;
}

Figures figures_of(const drawing::Reading& reading) {
  Figures figures;
  figures.tolerance = tolerance_of(reading);
  for (const drawing::View& view : reading.views) {
    const int sight = view.axes.sight;
    Figure& figure = figures.along[sight];
    if (!figure.drawn()) figure.sight_sign = view.axes.sight_sign;
    for (Stroke& stroke : with_mirrored_halves(view)) figure.strokes.push_back(std::move(stroke));
    figure.centre_lines.insert(figure.centre_lines.end(), view.centre_lines.begin(),
                               view.centre_lines.end());
    figure.complete = figure.complete || (has_dashes(view) && !view.section);
    figure.section = figure.section || view.section;
    figure.cut.insert(figure.cut.end(), view.cut.begin(), view.cut.end());

    const Rect box = bounds(view.strokes);
    figures.bounds.include(Box{lift(sight, box.low, Box::kFar), lift(sight, box.high, -Box::kFar)});
  }
  for (Figure& figure : figures.along) sort_strokes(figure, figures.tolerance);
  for (int axis = 0; axis < 3; ++axis) add_unseen_circles(figures, axis);
  figures.overshoot =
      kOvershoot * length(figures.bounds.high - figures.bounds.low) + 2 * figures.tolerance;
  return figures;
}

Intervals angles_of(const Stroke& arc) {
  if (arc.is_circle()) return {{0, kFullTurn}};
  const double end = arc.start + arc.sweep;
  if (end <= kFullTurn) return {{arc.start, end}};
  return {{0, end - kFullTurn}, {arc.start, kFullTurn}};
}

}  // namespace kumiki::reconstruct
