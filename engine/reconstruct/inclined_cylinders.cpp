#include "reconstruct/inclined_cylinders.h"

#include <algorithm>
#include <cmath>

#include "geometry/affine.h"
#include "reconstruct/faceting.h"

namespace kumiki::reconstruct {
namespace {

constexpr std::size_t kMaxInclinedCylinders = 40;
/// How far such a cylinder may reach past its silhouettes, where it is cut aslant, in radii.
constexpr double kInclinedReach = 0.77;
/// How roughly a curve is drawn, in radii.
constexpr double kRimError = 0.01;

// The extents along `axis` of the curves that the other views draw.
Intervals curve_spans(const Figures& figures, int axis) {
  Intervals spans;
  for (const int sight : axes_across(axis)) {
    const int slot = slot_of(sight, axis);
    for (const Stroke& stroke : figures.along[sight].strokes) {
      if (stroke.shape != Shape::kCurve) continue;
      spans.push_back({bounds(stroke).low[slot], bounds(stroke).high[slot]});
    }
  }
  return spans;
}

// The drawn level that is nearest to a curve's extreme, so that a plane there touches exactly.
std::optional<double> level_near(const Figures& figures, int axis, double value, double reach) {
  for (const int sight : axes_across(axis)) {
    const auto& levels = figures.along[sight].levels[slot_of(sight, axis)];
    if (const auto level = key_near(levels, value, reach)) return level;
  }
  return std::nullopt;
}

// The stretches of one width along `axis` whose two ends curves reach from within.
Intervals depths_of(const Figures& figures, int axis, const Intervals& spans, double width) {
  const double reach = 2 * figures.tolerance + kRimError * width / 2;
  Intervals depths;
  for (const Interval& first : spans) {
    const double high = first.low + width;
    const auto reaches_top = [&](const Interval& span) {
      return std::abs(span.high - high) <= reach && span.low >= first.low - reach;
    };
    if (first.high > high + reach || std::none_of(spans.begin(), spans.end(), reaches_top) ||
        covers(depths, {first.low, high}, 2 * reach)) {
      continue;
    }
    const double low = level_near(figures, axis, first.low, reach).value_or(first.low);
    depths.push_back({low, level_near(figures, axis, high, reach).value_or(low + width)});
  }
  return depths;
}

// The strokes that draw a slope, with the stretch of `along` that they span.
Interval collect(const Figure& figure, const Slope& slope, const Slope& along, double tolerance,
                 std::vector<const Stroke*>& strokes) {
  for (const Stroke& stroke : figure.strokes) {
    if (stroke.shape == Shape::kSegment && std::abs(slope.offset_of(stroke.from())) <= tolerance &&
        std::abs(slope.offset_of(stroke.to())) <= tolerance) {
      strokes.push_back(&stroke);
    }
  }
  return between(along.place_of(slope.at(slope.drawn.front().low)),
                 along.place_of(slope.at(slope.drawn.back().high)));
}

void add_pair(const Figures& figures, int sight, const std::array<const Slope*, 2>& pair,
              const Intervals& spans, std::vector<InclinedCylinder>& found) {
  const auto [a, b] = pair;
  const double tolerance = figures.tolerance;
  const double offset = a->offset_of(b->at(b->drawn.front().low));
  if (std::abs(a->offset_of(b->at(b->drawn.back().high)) - offset) > 2 * tolerance) return;
  InclinedCylinder cylinder;
  cylinder.sight = sight;
  cylinder.axis = {a->origin + left_of(a->along) * (offset / 2), a->along, {}};
  cylinder.radius = std::abs(offset) / 2;
  const Interval first = collect(figures.along[sight], *a, *a, tolerance, cylinder.silhouettes);
  const Interval second = collect(figures.along[sight], *b, *a, tolerance, cylinder.silhouettes);
  const double gap = std::max(first.low, second.low) - std::min(first.high, second.high);
  if (cylinder.radius < 4 * tolerance || gap > 0) return;
  cylinder.axis.drawn = {{std::min(first.low, second.low), std::max(first.high, second.high)}};
  for (const Interval& depth : depths_of(figures, sight, spans, 2 * cylinder.radius)) {
    cylinder.depth = depth;
    if (found.size() < kMaxInclinedCylinders) found.push_back(cylinder);
  }
}

}  // namespace

std::vector<InclinedCylinder> find_inclined_cylinders(const Figures& figures) {
  std::vector<InclinedCylinder> found;
  for (int sight = 0; sight < 3; ++sight) {
    const Intervals spans = curve_spans(figures, sight);
    const std::vector<Slope>& slopes = figures.along[sight].slopes;
    for (std::size_t j = 0; j < slopes.size() && !spans.empty(); ++j) {
      for (std::size_t i = 0; i < j; ++i) {
        add_pair(figures, sight, {&slopes[i], &slopes[j]}, spans, found);
      }
    }
  }
  return found;
}

void add_inclined_cylinder(const InclinedCylinder& cylinder, double overshoot, Sheets& sheets) {
  const Slope& axis = cylinder.axis;
  const Interval run = axis.drawn.front().padded(kInclinedReach * cylinder.radius + overshoot);
  Surface surface;
  surface.kind = Surface::Kind::cylinder;
  surface.origin = lift(cylinder.sight, axis.origin, cylinder.depth.middle());
  surface.axis = lift(cylinder.sight, axis.along, 0);
  surface.radius = cylinder.radius;
  const auto corner = [&](int step, double place) {
    const Vec3 way = unit_circle(360.0 * (step % kSegments) / kSegments);
    return lift(cylinder.sight, axis.at(place) + left_of(axis.along) * (cylinder.radius * way.x),
                cylinder.depth.middle() + way.y * cylinder.depth.size() / 2);
  };
  sheets.begin_primitive();
  for (int step = 0; step < kSegments; ++step) {
    sheets.add({corner(step, run.low), corner(step + 1, run.low), corner(step + 1, run.high),
                corner(step, run.high)},
               surface);
  }
}

}  // namespace kumiki::reconstruct
