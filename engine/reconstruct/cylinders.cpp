#include "reconstruct/cylinders.h"

#include <algorithm>
#include <cmath>

namespace kumiki::reconstruct {
namespace {

/// How far a cylinder may reach past its silhouettes, where it is cut aslant, in radii.
constexpr double kSlantReach = 0.5;

Surface cylinder_of(const Hub& hub, double radius) {
  Surface surface;
  surface.kind = Surface::Kind::cylinder;
  surface.origin = lift(hub.axis, hub.group->centre, 0);
  surface.axis = unit_axis(hub.axis);
  surface.radius = radius;
  return surface;
}

// The strokes that draw one circle of a group.
std::vector<const Stroke*> strokes_on(const Figures& figures, int axis, Vec2 centre,
                                      double radius) {
  std::vector<const Stroke*> found;
  for (const Stroke& stroke : figures.along[axis].strokes) {
    if (stroke.shape == Shape::kArc && distance(stroke.centre, centre) <= figures.tolerance &&
        std::abs(stroke.radius - radius) <= figures.tolerance) {
      found.push_back(&stroke);
    }
  }
  return found;
}

bool all_in(const std::vector<const Stroke*>& strokes, const std::set<const Stroke*>& set) {
  return std::all_of(strokes.begin(), strokes.end(),
                     [&](const Stroke* stroke) { return set.contains(stroke); });
}

// Moves a point onto the slope that passes it, so that the slope's plane meets the corner exactly.
Vec2 onto_slope(const Figure& figure, Vec2 point, double tolerance) {
  for (const Slope& slope : figure.slopes) {
    const double place = slope.place_of(point);
    if (std::abs(slope.offset_of(point)) > tolerance) continue;
    if (!covers(slope.drawn, {place, place}, tolerance)) continue;
    for (int slot = 0; slot < 2; ++slot) {
      if (!figure.levels[slot].contains(point[slot])) continue;
      Vec2 moved = slope.at((point[slot] - slope.origin[slot]) / slope.along[slot]);
      moved[slot] = point[slot];
      if (distance(moved, point) <= tolerance) return moved;
    }
    return slope.at(place);
  }
  return point;
}

// The quadrant points of a circle that touch a plane, moved onto it.
std::vector<Pin> tangent_pins(int axis, Vec2 centre, double radius, const PlaneLevels& planes,
                              double tolerance) {
  std::vector<Pin> pins;
  for (int slot = 0; slot < 2; ++slot) {
    for (const double reach : {-radius, radius}) {
      const auto plane = key_near(planes[axes_across(axis)[slot]], centre[slot] + reach, tolerance);
      if (!plane) continue;
      pins.push_back({radius, centre});
      pins.back().point[slot] = *plane;
    }
  }
  return pins;
}

// Where along the axis the other views draw the silhouettes of a cylinder, for each side.
std::vector<Intervals> silhouette_depths(const Figures& figures, const Hub& hub, double radius) {
  std::vector<Intervals> sides;
  for (int slot = 0; slot < 2; ++slot) {
    const int across = axes_across(hub.axis)[slot];
    const int sight = third_axis(hub.axis, across);
    if (!figures.along[sight].drawn()) continue;
    for (const double reach : {-radius, radius}) {
      sides.push_back(figures.level(sight, across, hub.group->centre[slot] + reach));
    }
  }
  return sides;
}

// Where along the axis a cylinder may have a straight edge: one that every other view draws at a
// junction on its circle. Between two of these, a face needs no silhouette.
std::vector<Intervals> edge_depths(const Figures& figures, const Hub& hub, double radius) {
  const auto [u, v] = axes_across(hub.axis);
  std::vector<Intervals> edges;
  for (const Vec2 point : figures.along[hub.axis].junctions) {
    if (std::abs(distance(point, hub.group->centre) - radius) > 2 * figures.tolerance) continue;
    const Intervals& first = figures.level(v, u, point.x);
    const Intervals& second = figures.level(u, v, point.y);
    if (figures.along[v].drawn() && first.empty()) continue;
    if (figures.along[u].drawn() && second.empty()) continue;
    edges.insert(edges.end(), {first, second});
  }
  return edges;
}

Intervals union_of(const std::vector<Intervals>& sides, double margin) {
  Intervals all;
  for (const Intervals& side : sides) all.insert(all.end(), side.begin(), side.end());
  return padded(all, margin);
}

void sweep_arcs(const Figures& figures, const Hub& hub, double radius, const Intervals& angles,
                const Intervals& depths, Sheets& sheets) {
  const Interval whole = figures.extent(hub.axis).padded(figures.overshoot);
  const Surface surface = cylinder_of(hub, radius);
  const Chords chords = overshot(hub.faceting.chords(radius, angles), figures.overshoot);
  sheets.begin_primitive();
  for (const Interval& depth : depths) {
    const Interval within{std::max(depth.low, whole.low), std::min(depth.high, whole.high)};
    for (const auto& chord : chords) {
      sheets.sweep(hub.axis, chord, within, surface);
    }
  }
}

}  // namespace

Hub make_hub(const Figures& figures, int axis, const ArcGroup& group, const PlaneLevels& planes,
             const std::set<const Stroke*>& silhouettes) {
  const Figure& figure = figures.along[axis];
  const double tolerance = figures.tolerance;
  std::vector<Pin> pins;
  for (const auto& [radius, angles] : group.arcs) {
    const std::vector<const Stroke*> arcs = strokes_on(figures, axis, group.centre, radius);
    const bool ends_only = all_in(arcs, silhouettes);
    for (const Vec2 point : figure.junctions) {
      if (std::abs(distance(point, group.centre) - radius) > 2 * tolerance) continue;
      const bool pinned = std::any_of(arcs.begin(), arcs.end(), [&](const Stroke* arc) {
        const double to_end = std::min(distance(arc->from(), point), distance(arc->to(), point));
        return (ends_only ? to_end : distance(*arc, point)) <= 2 * tolerance;
      });
      if (pinned) pins.push_back({radius, onto_slope(figure, point, tolerance)});
    }
    for (const Pin& pin : tangent_pins(axis, group.centre, radius, planes, tolerance)) {
      pins.push_back(pin);
    }
  }
  return {axis, &group, Faceting(group.centre, pins, tolerance)};
}

void add_cylinders(const Figures& figures, const Hub& hub,
                   const std::set<const Stroke*>& silhouettes, bool trust_gaps, Sheets& sheets) {
  for (const auto& [radius, angles] : hub.group->arcs) {
    if (all_in(strokes_on(figures, hub.axis, hub.group->centre, radius), silhouettes)) continue;
    Intervals depths{figures.extent(hub.axis).padded(figures.overshoot)};
    if (trust_gaps && covers(angles, {0, kFullTurn}, figures.tolerance / radius)) {
      std::vector<Intervals> evidence = silhouette_depths(figures, hub, radius);
      for (const Intervals& edge : edge_depths(figures, hub, radius)) evidence.push_back(edge);
      depths = union_of(evidence, kSlantReach * radius + figures.overshoot);
    }
    sweep_arcs(figures, hub, radius, angles, depths, sheets);
  }
}

void add_undrawn_cylinders(const Figures& figures, const Hub& hub, Sheets& sheets) {
  if (figures.has_hidden_lines) return;
  const int slot = figures.along[axes_across(hub.axis)[1]].drawn() ? 0 : 1;
  const int across = axes_across(hub.axis)[slot];
  const int sight = third_axis(hub.axis, across);
  for (const auto& [level, drawn] : figures.along[sight].levels[slot_of(sight, across)]) {
    const double radius = level - hub.group->centre[slot];
    if (radius <= figures.tolerance || key_near(hub.group->arcs, radius, figures.tolerance)) {
      continue;
    }
    const std::vector<Intervals> sides = silhouette_depths(figures, hub, radius);
    Intervals depths = drawn;
    std::erase_if(depths, [&](const Interval& depth) {
      return !std::all_of(sides.begin(), sides.end(), [&](const Intervals& side) {
        return covers(side, depth, figures.tolerance);
      });
    });
    sweep_arcs(figures, hub, radius, {{0, kFullTurn}}, padded(depths, figures.overshoot), sheets);
  }
}

}  // namespace kumiki::reconstruct
