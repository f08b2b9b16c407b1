#include "reconstruct/patterns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <iterator>
#include <map>
#include <set>

namespace kumiki::reconstruct {
namespace {

/// Radii and depths that agree to this, in mm, belong to one pattern.
constexpr double kPatternGrain = 1e-3;

bool are_twins(const ArcGroup& a, const ArcGroup& b, double tolerance) {
  return &a != &b && std::equal(a.arcs.begin(), a.arcs.end(), b.arcs.begin(), b.arcs.end(),
                                [&](const auto& one, const auto& other) {
                                  return std::abs(one.first - other.first) <= tolerance &&
                                         covers(one.second, {0, kFullTurn}, kPatternGrain) &&
                                         covers(other.second, {0, kFullTurn}, kPatternGrain);
                                });
}

// The depths at which a section draws a line right across the narrowest circle of a group.
std::set<double> floors_of(const Figures& figures, int axis, const ArcGroup& group) {
  std::set<double> floors;
  const double radius = group.arcs.begin()->first;
  for (const int slot : {0, 1}) {
    const int across = axes_across(axis)[slot];
    const int sight = third_axis(axis, across);
    const Interval width = Interval{group.centre[slot], group.centre[slot]}.padded(radius);
    if (!figures.along[sight].section || figures.level(sight, across, width.low).empty()) continue;
    for (const auto& [depth, drawn] : figures.along[sight].levels[slot_of(sight, axis)]) {
      if (covers(drawn, width, figures.tolerance)) floors.insert(depth);
    }
  }
  return floors;
}

void add_floor(int axis, const ArcGroup& group, double depth, double overshoot, Sheets& sheets) {
  const double reach = group.arcs.rbegin()->first + overshoot;
  std::vector<Vec3> corners;
  for (const Vec2 way : {Vec2{-1, -1}, {1, -1}, {1, 1}, {-1, 1}}) {
    corners.push_back(lift(axis, group.centre + way * reach, depth));
  }
  sheets.add(corners);
}

/// The cells on both sides of a cylinder or cone, along one of its straight edges.
struct Lining {
  Interval depth;
  Literal inner;
  Literal outer;
};

using Linings = std::map<std::uint32_t, std::vector<Lining>>;
/// The axis, the radius and the half angle.
using PatternKey = std::array<std::int64_t, 3>;

// By pattern, and then by surface. The ends of slots are left out.
std::map<PatternKey, Linings> linings_of(const Boundary& boundary) {
  const Cells& cells = boundary.cells();
  Linings all;
  std::map<std::uint32_t, Rect> spans;
  for (const CellEdge& edge : cells.edges) {
    if (edge.wings.size() != 2 || edge.wings[0].surface != edge.wings[1].surface) continue;
    const Wing& wing = edge.wings.front();
    const Surface& surface = cells.surfaces[wing.surface];
    const int axis = dominant_axis(surface.axis);
    const bool straight =
        surface.kind == Surface::Kind::cylinder || surface.kind == Surface::Kind::cone;
    if (!straight || max_norm(surface.axis) < 1) continue;
    const bool outward = dot(wing.normal, normal_at(surface, (edge.from + edge.to) / 2)) > 0;
    all[wing.surface].push_back({between(edge.from[axis], edge.to[axis]),
                                 boundary.material(outward ? wing.back : wing.front),
                                 boundary.material(outward ? wing.front : wing.back)});
    spans[wing.surface].include(flatten(axis, edge.from));
  }
  std::map<PatternKey, Linings> patterns;
  for (auto& [index, linings] : all) {
    const Surface& surface = cells.surfaces[index];
    if (std::min(spans[index].size().x, spans[index].size().y) < 1.9 * surface.radius) continue;
    const PatternKey key{dominant_axis(surface.axis), std::llround(surface.radius / kPatternGrain),
                         std::llround(surface.half_angle)};
    patterns[key][index] = std::move(linings);
  }
  return patterns;
}

void append_odd_holes(const Linings& pattern, Circuit& circuit, std::vector<Literal>& odd) {
  std::set<double> levels;
  for (const auto& [surface, linings] : pattern) {
    for (const Lining& lining : linings) levels.insert({lining.depth.low, lining.depth.high});
  }
  // Whether the pattern is filled, in the middle of each layer.
  std::map<double, Literal> filled;
  for (auto low = levels.begin(), high = std::next(low); high != levels.end(); ++low, ++high) {
    if (*high - *low > kPatternGrain) filled[(*low + *high) / 2] = circuit.solver().new_variable();
  }
  for (const auto& [surface, linings] : pattern) {
    std::vector<Literal> differences;
    for (const Lining& lining : linings) {
      const auto end = filled.upper_bound(lining.depth.high);
      for (auto layer = filled.lower_bound(lining.depth.low); layer != end; ++layer) {
        differences.push_back(
            circuit.both(lining.outer, circuit.differ(lining.inner, layer->second)));
      }
    }
    odd.push_back(circuit.any(std::move(differences)));
  }
}

}  // namespace

void repeat_sectioned_holes(const Figures& figures, std::vector<Revolve>& revolves,
                            Sheets& sheets) {
  const std::vector<Revolve> drawn = revolves;
  for (int axis = 0; axis < 3; ++axis) {
    const std::vector<ArcGroup>& groups = figures.along[axis].arc_groups;
    for (const ArcGroup& twin : groups) {
      const auto has_own = [&](const Revolve& revolve) { return revolve.group == &twin; };
      const auto model = std::find_if(groups.begin(), groups.end(), [&](const ArcGroup& group) {
        return are_twins(group, twin, figures.tolerance) &&
               figures.is_cut_through(axis, group.centre);
      });
      if (model == groups.end() || figures.is_cut_through(axis, twin.centre)) continue;
      for (const double depth : floors_of(figures, axis, *model)) {
        add_floor(axis, twin, depth, figures.overshoot, sheets);
      }
      if (std::any_of(drawn.begin(), drawn.end(), has_own)) continue;
      for (const Revolve& revolve : drawn) {
        if (revolve.group == &*model) revolves.push_back({axis, &twin, revolve.profile});
      }
    }
  }
}

std::vector<Literal> odd_holes(const Boundary& boundary) {
  std::vector<Literal> odd;
  for (const auto& [kind, pattern] : linings_of(boundary)) {
    if (pattern.size() > 1) append_odd_holes(pattern, boundary.circuit(), odd);
  }
  return odd;
}

}  // namespace kumiki::reconstruct
