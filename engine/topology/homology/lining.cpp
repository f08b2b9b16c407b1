#include "topology/homology/lining.h"

#include <algorithm>
#include <utility>

#include "geometry/box_tree.h"
#include "topology/adjacency.h"
#include "topology/euler/cell.h"
#include "topology/locate.h"
#include "topology/radial.h"

// A curtain rises from each rib along one direction. A loop's linking number with a cycle of ribs
// is the number of times that it passes through their curtains.
namespace kumiki::homology {
namespace {

/// No face of a real model is parallel to it.
constexpr Vec3 kRise{0.2718281828459045, 0.4487989505128276, 1};

/// Links between true middles would run through the round positions where models have corners.
constexpr double kNearMiddle = 0.500314159;

/// In these coordinates the curtains rise along z.
Vec3 sheared(const Vec3& point) {
  return {point.x - kRise.x * point.z, point.y - kRise.y * point.z, point.z};
}

Box shadow_of(const Vec3& a, const Vec3& b) {
  Box box;
  box.include(Vec3{a.x, a.y, 0});
  box.include(Vec3{b.x, b.y, 0});
  return box;
}

bool passes_over(const Vec3& from, const Vec3& to, const Vec3& a, const Vec3& b) {
  const double from_side = cross(b - a, from - a).z;
  const double to_side = cross(b - a, to - a).z;
  const double a_side = cross(to - from, a - from).z;
  const double b_side = cross(to - from, b - from).z;
  if ((from_side > 0) == (to_side > 0) || (a_side > 0) == (b_side > 0)) return false;
  return from.z + (to.z - from.z) * from_side / (from_side - to_side) >
         a.z + (b.z - a.z) * a_side / (a_side - b_side);
}

class LiningBuilder {
 public:
  LiningBuilder(const Complex& complex, const Skeleton& skeleton)
      : complex_(complex), skeleton_(skeleton) {
    for (std::uint32_t rib = 0; rib < skeleton.edges.size(); ++rib) {
      const auto [a, b] = ends_of(rib);
      const Edge edge = skeleton.edges[rib];
      const std::size_t wedges = edge ? complex[edge].radial.size() : 2;
      first_nodes_.push_back(lining_.wires.size());
      lining_.wires.push_back(wedges == 0 ? edge : Edge{});
      lining_.wires.resize(first_nodes_.back() + std::max<std::size_t>(wedges, 1));
      lining_.graph.nodes.resize(lining_.wires.size(), a + (b - a) * kNearMiddle);
      if (!skeleton.generators[rib].zero()) curtains_.set(rib, shadow_of(sheared(a), sheared(b)));
    }
  }

  Lining build(bool solid) {
    for (const Tile& tile : skeleton_.tiles) {
      for (const bool front : {false, true}) {
        if (is_solid(complex_, volume_of(complex_, {tile.face, front})) != solid) continue;
        for (std::size_t i = 0; i < 3; ++i) {
          link(wedge_at(tile, i, front), wedge_at(tile, (i + 1) % 3, front));
        }
      }
    }
    for (std::uint32_t rib = 0; rib < first_nodes_.size(); ++rib) {
      const std::uint32_t node = first_nodes_[rib];
      const Edge wire = lining_.wires[node];
      if (!wire || is_solid(complex_, volume_near(complex_, wire)) != solid) continue;
      lining_.graph.links.push_back({{node, node}, 0, skeleton_.generators[rib]});
    }
    return std::move(lining_);
  }

 private:
  /// A node stands beside the first wall of its wedge.
  struct Wedge {
    std::uint32_t rib;
    std::uint32_t node;
    bool behind_curtain;  ///< Whether the rib's own curtain is between the node and the tile.
  };

  [[nodiscard]] std::pair<Vec3, Vec3> ends_of(std::uint32_t rib) const {
    const auto [a, b] = skeleton_.graph.links[rib].ends;
    return {skeleton_.graph.nodes[a], skeleton_.graph.nodes[b]};
  }

  [[nodiscard]] Wedge wedge_at(const Tile& tile, std::size_t i, bool front) const {
    const std::uint32_t rib = tile.ribs[i];
    const std::uint32_t first = first_nodes_[rib];
    const bool leads = front != tile.reversed[i];
    const Edge edge = skeleton_.edges[rib];
    if (!edge) {
      const bool upward = (dot(complex_[tile.face].plane.normal(), kRise) > 0) == front;
      return {rib, first + (front ? 1 : 0), upward && !leads};
    }
    const std::vector<Coedge>& radial = complex_[edge].radial;
    std::uint32_t at = 0;
    while (face_of(complex_, radial[at]) != tile.face ||
           complex_[radial[at]].reversed != tile.reversed[i]) {
      ++at;
    }
    if (leads) return {rib, first + at, false};
    at = (at == 0 ? radial.size() : at) - 1;
    const Point above = Point::on_grid(lining_.graph.nodes[first] + kRise);
    return {rib, first + at,
            side_toward(complex_, edge, above) == leading_side(complex_, radial[at])};
  }

  void link(const Wedge& from, const Wedge& to) {
    const std::vector<Vec3>& nodes = lining_.graph.nodes;
    Link link{{from.node, to.node}, length(nodes[from.node] - nodes[to.node]), {}};
    for (const Wedge& end : {from, to}) {
      if (end.behind_curtain) link.mark ^= skeleton_.generators[end.rib];
    }
    const Vec3 start = sheared(nodes[from.node]);
    const Vec3 end = sheared(nodes[to.node]);
    for (const auto [rib] : overlapping<Handle<Link>>(curtains_, shadow_of(start, end))) {
      const auto [a, b] = ends_of(rib);
      if (rib != from.rib && rib != to.rib && passes_over(start, end, sheared(a), sheared(b))) {
        link.mark ^= skeleton_.generators[rib];
      }
    }
    lining_.graph.links.push_back(std::move(link));
  }

  const Complex& complex_;
  const Skeleton& skeleton_;
  std::vector<std::uint32_t> first_nodes_;  ///< For each rib.
  BoxTree curtains_;                        ///< Of the ribs that a generator runs along.
  Lining lining_;
};

}  // namespace

Lining lining_of(const Complex& complex, const Skeleton& skeleton, bool solid) {
  return LiningBuilder(complex, skeleton).build(solid);
}

}  // namespace kumiki::homology
