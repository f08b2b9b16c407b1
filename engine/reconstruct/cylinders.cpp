#include "reconstruct/cylinders.h"

#include <algorithm>
#include <cmath>
#include <iterator>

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
  return !strokes.empty() && std::all_of(strokes.begin(), strokes.end(), [&](const Stroke* stroke) {
    return set.contains(stroke);
  });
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
    if (figures.along[v].drawn() && !figures.along[v].section && first.empty()) continue;
    if (figures.along[u].drawn() && !figures.along[u].section && second.empty()) continue;
    edges.insert(edges.end(), {first, second});
  }
  return edges;
}

Intervals union_of(const std::vector<Intervals>& sides, double margin) {
  Intervals all;
  for (const Intervals& side : sides) all.insert(all.end(), side.begin(), side.end());
  return padded(all, margin);
}

// Where the view that sees `slot` of the hub draws both silhouettes of a cylinder, and no view that
// should draw them too lacks them.
Intervals mirrored_depths(const Figures& figures, const Hub& hub, int slot, double radius) {
  const auto sides_in = [&](int which) {
    const int across = axes_across(hub.axis)[which];
    const auto side = [&](double reach) {
      return figures.level(third_axis(hub.axis, across), across, hub.group->centre[which] + reach);
    };
    return std::array{side(-radius), side(radius)};
  };
  const int across = axes_across(hub.axis)[slot];
  const int sight = third_axis(hub.axis, across);
  const bool cut = figures.is_cut_through(sight, hub.axis, hub.group->centre);
  const Figure& other = figures.along[across];
  const bool sees_inside = cut || figures.along[sight].complete;
  std::vector<Intervals> needed;
  for (const int which : {slot, 1 - slot}) {
    const bool binds =
        which == slot || other.complete || (other.drawn() && !other.section && !sees_inside);
    for (const Intervals& side : sides_in(which)) {
      if (binds) needed.push_back(side);
    }
  }
  Intervals depths;
  for (const Intervals& side : sides_in(slot)) {
    std::copy_if(side.begin(), side.end(), std::back_inserter(depths), [&](const Interval& depth) {
      return std::all_of(needed.begin(), needed.end(), [&](const Intervals& drawn) {
        return covers(drawn, depth, figures.tolerance);
      });
    });
  }
  return depths;
}

// Where two lines or more all run side by side.
Intervals shared_depths(const std::vector<Intervals>& sides, double tolerance) {
  if (sides.size() < 2) return {};
  Intervals common = sides.front();
  for (const Intervals& side : sides) {
    Intervals narrowed;
    for (const Interval& a : common) {
      for (const Interval& b : side) {
        const Interval both{std::max(a.low, b.low), std::min(a.high, b.high)};
        if (both.size() > 2 * tolerance) narrowed.push_back(both);
      }
    }
    common = std::move(narrowed);
  }
  return common;
}

// Whether an arc may be the rim of a boss on the far side, whose rest is a hidden line that was
// left out: the other views draw all its silhouettes.
bool may_close_behind(const Figures& figures, const Hub& hub, double radius) {
  return !figures.along[hub.axis].complete &&
         !shared_depths(silhouette_depths(figures, hub, radius), figures.tolerance).empty();
}

// Where an arc that is the profile of a torus or sphere runs on straight: all views draw lines
// along the axis through each of its quadrant points.
Intervals straight_depths(const Figures& figures, const Hub& hub, double radius,
                          const Intervals& angles) {
  std::vector<Intervals> sides;
  for (const int quadrant : {0, 1, 2, 3, 4}) {
    const double angle = quadrant * kPi / 2;
    const int across = axes_across(hub.axis)[quadrant % 2];
    const int sight = third_axis(hub.axis, across);
    if (!covers(angles, {angle, angle}, figures.tolerance / radius) ||
        !figures.along[sight].drawn())
      continue;
    const Vec2 point = hub.group->centre + drawing::unit_at(angle) * radius;
    sides.push_back(figures.level(sight, across, point[quadrant % 2]));
  }
  return shared_depths(sides, figures.tolerance);
}

void sweep_arcs(const Figures& figures, const Hub& hub, double radius, const Intervals& angles,
                const Intervals& depths, Sheets& sheets) {
  const Interval whole = figures.extent(hub.axis).padded(figures.overshoot);
  const Surface surface = cylinder_of(hub, radius);
  const Chords chords = overshot(hub.faceting.chords(radius, angles), figures.overshoot, kArcFlare);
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
  const Figure& first = figures.along[axes_across(hub.axis)[0]];
  const Figure& second = figures.along[axes_across(hub.axis)[1]];
  const bool shows_depths = first.complete || second.complete || !(first.section || second.section);
  for (const auto& [radius, angles] : hub.group->arcs) {
    if (all_in(strokes_on(figures, hub.axis, hub.group->centre, radius), silhouettes)) {
      sweep_arcs(figures, hub, radius, angles,
                 padded(straight_depths(figures, hub, radius, angles), figures.overshoot), sheets);
      continue;
    }
    Intervals depths{figures.extent(hub.axis).padded(figures.overshoot)};
    if (trust_gaps && shows_depths && covers(angles, {0, kFullTurn}, figures.tolerance / radius)) {
      std::vector<Intervals> evidence = silhouette_depths(figures, hub, radius);
      for (const Intervals& edge : edge_depths(figures, hub, radius)) evidence.push_back(edge);
      depths = union_of(evidence, kSlantReach * radius + figures.overshoot);
    }
    const bool closes = !trust_gaps && may_close_behind(figures, hub, radius);
    sweep_arcs(figures, hub, radius, closes ? Intervals{{0, kFullTurn}} : angles, depths, sheets);
  }
}

void add_undrawn_cylinders(const Figures& figures, const Hub& hub, Sheets& sheets) {
  if (figures.along[hub.axis].complete) return;
  std::map<double, Intervals> by_radius;
  for (const int slot : {0, 1}) {
    const int across = axes_across(hub.axis)[slot];
    const int sight = third_axis(hub.axis, across);
    for (const auto& [level, drawn] : figures.along[sight].levels[slot_of(sight, across)]) {
      const double reach = std::abs(level - hub.group->centre[slot]);
      if (reach <= figures.tolerance || key_near(hub.group->arcs, reach, figures.tolerance))
        continue;
      if (is_flank_of_circle(figures, across, level) ||
          is_accounted_for(figures, hub.axis, across, level))
        continue;
      const double radius = key_near(by_radius, reach, figures.tolerance).value_or(reach);
      for (const Interval& depth : mirrored_depths(figures, hub, slot, radius)) {
        by_radius[radius].push_back(depth);
      }
    }
  }
  for (const auto& [radius, depths] : by_radius) {
    sweep_arcs(figures, hub, radius, {{0, kFullTurn}}, padded(depths, figures.overshoot), sheets);
  }
}

}  // namespace kumiki::reconstruct
