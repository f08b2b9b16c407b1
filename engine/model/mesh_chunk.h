#pragma once

#include <cstdint>
#include <vector>

#include "topology/complex.h"

namespace kumiki {

/// A part of what a viewer draws. It replaces the earlier chunk with its id.
struct MeshChunk {
  std::uint32_t id = 0;
  std::vector<float> positions;  ///< x, y, z of each vertex.
  std::vector<float> normals;    ///< Those of the true surface, so curved faces shade smoothly.
  std::vector<std::uint32_t> indices;
  std::vector<Primitive> primitives;
  std::vector<std::uint32_t> owners;  ///< For each triangle, its maker's index in `primitives`.
  std::vector<float> edges;           ///< Both ends of each crease, border and wire.
  std::vector<float> points;          ///< Lone vertices.
};

struct MeshChanges {
  std::vector<MeshChunk> chunks;
  std::vector<std::uint32_t> removed;
};

}  // namespace kumiki
