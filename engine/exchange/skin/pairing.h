#pragma once

#include "exchange/skin/skin.h"
#include "geometry/disjoint_sets.h"

namespace kumiki::brep {

/// Turns the triangles of sheets to agree with their neighbours, finds all twins, and copies the
/// vertices at which fans of faces only touch.
void make_manifold(Skin& skin);

/// In `ways`, 2f stands for face f as it is, and 2f + 1 for it turned over. Records that two faces
/// agree, or do so once one is turned, unless the opposite is known.
inline void agree(DisjointSets& ways, Index a, Index b, bool if_turned) {
  const Index other = 2 * b + (if_turned ? 1 : 0);
  if (ways.find(2 * a) == ways.find(other ^ 1U)) return;
  ways.unite(2 * a, other);
  ways.unite(2 * a + 1, other ^ 1U);
}

/// All half-edges, in runs that have the same two ends.
Indices halves_by_ends(const Skin& skin);

inline std::uint64_t ends_of(const Skin& skin, Index half) {
  const std::uint64_t from = skin.from(half);
  const std::uint64_t to = skin.to(half);
  return from < to ? from << 32U | to : to << 32U | from;
}

}  // namespace kumiki::brep
