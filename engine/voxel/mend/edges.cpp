#include "voxel/mend/edges.h"

#include <algorithm>
#include <numeric>

namespace kumiki::voxel {

Edges::Edges(const Triangles& mesh) : halves_(3 * mesh.corners.size()) {
  // Half-edges are dealt out by their lower vertex, and each pile is sorted by the higher one.
  const auto lower = [&](std::uint32_t half) { return std::min(mesh.from(half), mesh.to(half)); };
  std::vector<std::uint32_t> piles(mesh.positions.size() + 1);
  for (std::uint32_t half = 0; half < halves_.size(); ++half) ++piles[lower(half)];
  std::partial_sum(piles.begin(), piles.end(), piles.begin());
  for (std::uint32_t half = 0; half < halves_.size(); ++half) halves_[--piles[lower(half)]] = half;

  std::vector<std::uint64_t> keys;
  for (std::size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
    keys.clear();
    for (std::uint32_t i = piles[vertex]; i < piles[vertex + 1]; ++i) {
      const std::uint64_t higher = std::max(mesh.from(halves_[i]), mesh.to(halves_[i]));
      keys.push_back(higher << 32 | halves_[i]);
    }
    std::sort(keys.begin(), keys.end());
    for (std::uint32_t i = 0; i < keys.size(); ++i) {
      if (i == 0 || keys[i] >> 32 != keys[i - 1] >> 32) starts_.push_back(piles[vertex] + i);
      halves_[piles[vertex] + i] = keys[i];
    }
  }
  starts_.push_back(halves_.size());
}

DisjointSets pieces_of(const Triangles& mesh) {
  DisjointSets pieces(mesh.positions.size());
  for (const auto& [a, b, c] : mesh.corners) {
    pieces.unite(a, b);
    pieces.unite(a, c);
  }
  return pieces;
}

std::vector<Ends> open_edges(const Triangles& mesh) {
  const Edges edges(mesh);
  std::vector<Ends> open;
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    const std::uint32_t half = edges[edge][0];
    if (edges[edge].size() % 2 == 1) open.push_back({mesh.from(half), mesh.to(half)});
  }
  return open;
}

}  // namespace kumiki::voxel
