#include "reconstruct/figures.h"

#include <algorithm>
#include <cmath>

#include "reconstruct/junctions.h"
#include "reconstruct/round_curves.h"

namespace kumiki::reconstruct {
namespace {

/// The least tolerance, as a share of a view's diagonal.
constexpr double kLeastTolerance = 2e-5;
/// As a share of the part's diagonal. It exceeds the gap between any arc and its chords, and is no
/// round number, so that the rim of a sheet seldom falls on another sheet.
constexpr double kOvershoot = 0.00237;

void add_level(Figure& figure, const Stroke& stroke, int slot) {
  figure.levels[slot][stroke.from()[slot]].push_back(
      between(stroke.from()[1 - slot], stroke.to()[1 - slot]));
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

Rect bounds_of(const drawing::View& view) {
  Rect box;
  for (const Stroke& stroke : view.strokes) box.include(bounds(stroke));
  return box;
}

}  // namespace

const Intervals& Figures::level(int sight, int axis, double value) const {
  static const Intervals kNothing;
  const auto& levels = along[sight].levels[slot_of(sight, axis)];
  const auto found = key_near(levels, value, tolerance);
  return found ? levels.at(*found) : kNothing;
}

bool has_hidden_lines(const drawing::Reading& reading) {
  return std::any_of(reading.views.begin(), reading.views.end(), [](const drawing::View& view) {
    return std::any_of(view.strokes.begin(), view.strokes.end(),
                       [](const Stroke& stroke) { return stroke.hidden; });
  });
}

double tolerance_of(const drawing::Reading& reading) {
  double tolerance = reading.tolerance;
  for (const drawing::View& view : reading.views) {
    tolerance = std::max(tolerance, kLeastTolerance * bounds_of(view).diagonal());
  }
  return tolerance;
}

Figures figures_of(const drawing::Reading& reading) {
  Figures figures;
  figures.tolerance = tolerance_of(reading);
  figures.has_hidden_lines = has_hidden_lines(reading);
  for (const drawing::View& view : reading.views) {
    const int sight = view.axes.sight;
    std::vector<Stroke>& strokes = figures.along[sight].strokes;
    strokes.insert(strokes.end(), view.strokes.begin(), view.strokes.end());

    const Rect box = bounds_of(view);
    figures.bounds.include(Box{lift(sight, box.low, Box::kFar), lift(sight, box.high, -Box::kFar)});
  }
  for (Figure& figure : figures.along) sort_strokes(figure, figures.tolerance);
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
