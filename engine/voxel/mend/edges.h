#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "geometry/disjoint_sets.h"
#include "voxel/triangles.h"

namespace kumiki::voxel {

/// The half-edges of a mesh, grouped by the edge that they run along.
class Edges {
 public:
  explicit Edges(const Triangles& mesh);

  [[nodiscard]] std::size_t size() const { return starts_.size() - 1; }

  [[nodiscard]] std::span<const std::uint32_t> operator[](std::size_t edge) const {
    return {halves_.data() + starts_[edge], starts_[edge + 1] - starts_[edge]};
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> halves_;
};

/// Sets of vertices that hang together by triangles.
DisjointSets pieces_of(const Triangles& mesh);

using Ends = std::array<std::uint32_t, 2>;

/// The edges that an odd number of triangles use. An even number of them meet at each vertex.
std::vector<Ends> open_edges(const Triangles& mesh);

}  // namespace kumiki::voxel
