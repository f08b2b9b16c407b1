#pragma once

#include <array>
#include <vector>

#include "topology/complex.h"
#include "topology/homology/marked_graph.h"

namespace kumiki::homology {

/// A triangle of a face, counter-clockwise from the front.
struct Tile {
  Face face;
  std::array<std::uint32_t, 3> ribs{};
  std::array<bool, 3> reversed{};  ///< Whether it runs along the rib from the second end.
};

/// A complex without its volumes, cut into triangles. Its ribs are edges, and diagonals of faces.
/// Each of its cycles is, up to the boundaries of tiles, a sum of a few generating cycles.
struct Skeleton {
  /// Nodes go by vertex index, and links are the ribs. A cycle's mark names those generators.
  MarkedGraph graph;
  std::vector<Edge> edges;       ///< For each rib. Unset for a diagonal.
  std::vector<Bits> generators;  ///< For each rib, the generators that run along it.
  std::vector<Tile> tiles;
};

Skeleton skeleton_of(const Complex& complex);

}  // namespace kumiki::homology
