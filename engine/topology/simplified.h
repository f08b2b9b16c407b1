#pragma once

#include <cstdint>
#include <vector>

#include "geometry/disjoint_sets.h"
#include "topology/complex.h"

namespace kumiki {

/// A shape as a view of a complex: what becomes of each element, by index (Masuda 5.10.1).
struct Simplified {
  enum class Fate : std::uint8_t {
    in_volume,  ///< Buried in material, or left in the air.
    in_face,    ///< An edge or vertex that divides nothing but a face.
    in_edge,    ///< A vertex between two edges in line.
    kept,
  };

  std::vector<bool> solid;  ///< Of each volume.
  std::vector<Fate> faces;
  std::vector<Fate> edges;
  std::vector<Fate> vertices;
  DisjointSets joined_volumes;
  DisjointSets joined_faces;

  [[nodiscard]] bool keeps(Face face) const { return faces[face.index] == Fate::kept; }
  [[nodiscard]] bool keeps(Edge edge) const { return edges[edge.index] == Fate::kept; }
  [[nodiscard]] bool keeps(Vertex vertex) const { return vertices[vertex.index] == Fate::kept; }
};

}  // namespace kumiki
