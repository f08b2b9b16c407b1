#include "topology/homology/hole_loops.h"

#include <cmath>
#include <numbers>

#include "topology/adjacency.h"
#include "topology/homology/lining.h"

namespace kumiki::homology {
namespace {

constexpr int kCollarSides = 24;

/// The radius of the loop around a wire, as a part of the wire's length.
constexpr double kCollarRadius = 0.1;

Polyline collar_around(const Complex& complex, Edge wire) {
  const Vec3& from = position_of(complex, complex[wire].ends[0]);
  const Vec3 along = position_of(complex, complex[wire].ends[1]) - from;
  const Vec3 across = normalized(cross(along, unit_axis((dominant_axis(along) + 1) % 3)));
  Polyline collar;
  for (int i = 0; i < kCollarSides; ++i) {
    const double angle = 2 * std::numbers::pi * i / kCollarSides;
    const Vec3 out =
        across * (length(along) * std::cos(angle)) + cross(along, across) * std::sin(angle);
    collar.push_back(from + along / 2 + out * kCollarRadius);
  }
  return collar;
}

Polyline points_of(const MarkedGraph& graph, const std::vector<std::uint32_t>& cycle) {
  Polyline points;
  for (const std::uint32_t node : cycle) points.push_back(graph.nodes[node]);
  return points;
}

}  // namespace

std::vector<Polyline> complex_hole_loops(const Complex& complex, std::size_t most) {
  const Skeleton skeleton = skeleton_of(complex);
  const std::vector<Bits> in_air = class_basis(lining_of(complex, skeleton, false).graph);
  std::vector<Polyline> loops;
  for (const auto& cycle : short_cycles(skeleton.graph, in_air, most)) {
    loops.push_back(points_of(skeleton.graph, cycle));
  }
  return loops;
}

std::vector<Polyline> volume_hole_loops(const Complex& complex, std::size_t most) {
  const Lining lining = lining_of(complex, skeleton_of(complex), true);
  std::vector<Bits> witnesses = class_basis(lining.graph);
  for (Bits& witness : witnesses) witness = Bits::unit(witness.highest());
  std::vector<Polyline> loops;
  for (const auto& cycle : short_cycles(lining.graph, witnesses, most)) {
    const Edge wire = lining.wires[cycle.front()];
    loops.push_back(wire ? collar_around(complex, wire) : points_of(lining.graph, cycle));
  }
  return loops;
}

}  // namespace kumiki::homology
