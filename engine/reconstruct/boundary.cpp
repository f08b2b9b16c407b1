#include "reconstruct/boundary.h"

#include <cmath>
#include <utility>

#include "reconstruct/axes.h"

namespace kumiki::reconstruct {
namespace {

/// The sines of the least angle that must be drawn: between planes, and where one surface is
/// curved, so that the angle suffers from errors in the radius.
constexpr double kLeastFlatCrease = 0.002;
constexpr double kLeastCurvedCrease = 0.06;

Vec3 true_normal(const Surface& surface, const Vec3& point) {
  return surface.curved() ? normal_at(surface, point) : surface.axis;
}

Joint::Kind kind_of(const Cells& cells, const CellEdge& edge, const Wing& a, const Wing& b) {
  if (a.surface == b.surface) return Joint::Kind::facets;
  if (dot(a.inward, b.inward) > 0) return Joint::Kind::crease;
  const Surface& first = cells.surfaces[a.surface];
  const Surface& second = cells.surfaces[b.surface];
  const double least = first.curved() || second.curved() ? kLeastCurvedCrease : kLeastFlatCrease;
  // Inside a chord, the normal of a torus is far from the one on the true edge.
  const bool on_true_edge[] = {edge.slack[0] <= edge.slack[1] + kEdgeOn,
                               edge.slack[1] <= edge.slack[0] + kEdgeOn};
  for (const int end : {0, 1}) {
    const Vec3& point = end == 0 ? edge.from : edge.to;
    const double sine = length(cross(true_normal(first, point), true_normal(second, point)));
    const double tube = std::max(first.tube_radius, second.tube_radius);
    if (on_true_edge[end] && sine > least + (tube > 0 ? edge.slack[end] / tube : 0)) {
      return Joint::Kind::crease;
    }
  }
  return Joint::Kind::tangent;
}

// Whether the surface turns away from the eye at the joint, or into the line of sight.
bool is_silhouette(const CellEdge& edge, const Joint& joint, int sight) {
  const bool first_edge_on = std::abs(joint.first->normal[sight]) < kEdgeOn;
  const bool second_edge_on = std::abs(joint.second->normal[sight]) < kEdgeOn;
  if (first_edge_on || second_edge_on) return first_edge_on != second_edge_on;
  const Vec2 along = flatten(sight, edge.to - edge.from);
  return (cross(along, flatten(sight, joint.first->inward)) > 0) ==
         (cross(along, flatten(sight, joint.second->inward)) > 0);
}

// Programs cut a closed surface open in a principal plane, and some draw that seam.
bool is_seam(const Surface& surface, const CellEdge& edge) {
  for (int axis = 0; axis < 3 && surface.curved(); ++axis) {
    const bool has_equator = surface.kind == Surface::Kind::sphere || surface.tube_radius > 0;
    if (!has_equator && std::abs(surface.axis[axis]) > kEdgeOn) continue;
    if (std::abs(edge.from[axis] - surface.origin[axis]) < kEdgeOn &&
        std::abs(edge.to[axis] - surface.origin[axis]) < kEdgeOn) {
      return true;
    }
  }
  return false;
}

}  // namespace

Boundary::Boundary(const Cells& cells, std::vector<Literal> material, Circuit& circuit)
    : cells_(cells), material_(std::move(material)), circuit_(circuit) {
  for (const CellEdge& edge : cells.edges) {
    std::vector<Joint>& joints = joints_.emplace_back();
    for (const Wing& second : edge.wings) {
      for (const Wing* first = edge.wings.data(); first != &second; ++first) {
        if (first->surface == second.surface && dot(first->inward, second.inward) < kEdgeOn - 1) {
          continue;
        }
        const Literal present =
            circuit.both(parts(first->front, first->back), parts(second.front, second.back));
        if (present == kFalse) continue;
        joints.push_back({kind_of(cells, edge, *first, second), first, &second, present});
      }
    }
  }
}

Showing Boundary::showing(std::size_t edge, int sight) const {
  std::vector<Literal> sharp;
  std::vector<Literal> smooth;
  for (const Joint& joint : joints_[edge]) {
    if (joint.kind == Joint::Kind::crease || is_silhouette(cells_.edges[edge], joint, sight)) {
      sharp.push_back(joint.present);
    } else if (joint.kind == Joint::Kind::tangent ||
               is_seam(cells_.surfaces[joint.first->surface], cells_.edges[edge])) {
      smooth.push_back(joint.present);
    }
  }
  const Literal must = circuit_.any(std::move(sharp));
  return {must, circuit_.either(must, circuit_.any(std::move(smooth)))};
}

Literal Boundary::non_manifold(std::size_t edge) const {
  const std::vector<Wing>& wings = cells_.edges[edge].wings;
  if (wings.size() < 4) return kFalse;
  Literal one = kFalse;
  Literal two = kFalse;
  Literal three = kFalse;
  for (const Wing& wing : wings) {
    const Literal bounds = parts(wing.front, wing.back);
    three = circuit_.either(three, circuit_.both(two, bounds));
    two = circuit_.either(two, circuit_.both(one, bounds));
    one = circuit_.either(one, bounds);
  }
  return three;
}

Literal Boundary::concave(const Joint& joint) const {
  const Wing& wing = *joint.first;
  const Volume inside = dot(wing.normal, joint.second->inward) > 0 ? wing.front : wing.back;
  return circuit_.both(joint.present, ~material(inside));
}

}  // namespace kumiki::reconstruct
