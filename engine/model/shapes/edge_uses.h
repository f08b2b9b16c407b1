#pragma once

#include <algorithm>
#include <map>
#include <utility>
#include <vector>

#include "model/shapes/polygon.h"

namespace kumiki {

/// How the faces of a mesh run along one edge.
struct EdgeUses {
  /// The runs toward the higher vertex, less those back. Zero where the mesh is closed.
  int balance = 0;
  std::size_t first_face = 0;
  std::size_t last_face = 0;
};

/// By their vertices, the lower one first.
using EdgeUseMap = std::map<std::pair<std::uint32_t, std::uint32_t>, EdgeUses>;

/// The edges that are run more often one way than the other.
inline EdgeUseMap unbalanced_edges(const std::vector<Polygon>& faces) {
  EdgeUseMap edges;
  for (std::size_t face = 0; face < faces.size(); ++face) {
    for (std::size_t i = 0; i < faces[face].size(); ++i) {
      const std::uint32_t from = faces[face][i];
      const std::uint32_t to = faces[face][(i + 1) % faces[face].size()];
      const auto edge = edges.try_emplace(std::minmax(from, to), EdgeUses{0, face, face}).first;
      edge->second.last_face = face;
      edge->second.balance += from < to ? 1 : -1;
      if (edge->second.balance == 0) edges.erase(edge);
    }
  }
  return edges;
}

}  // namespace kumiki
