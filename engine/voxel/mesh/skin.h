#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "voxel/network.h"
#include "voxel/triangles.h"

namespace kumiki::voxel {

/// A closed manifold of triangles, in lattice coordinates.
struct Skin : Triangles {
  /// For each half-edge, the one that runs the other way; `kNone` once its triangle is gone.
  std::vector<std::uint32_t> twins;
  /// For each vertex, a bit for each coordinate that must stay, as it lies on a flat face.
  std::vector<std::uint8_t> pins;

  void pair(std::uint32_t half, std::uint32_t twin) {
    twins[half] = twin;
    twins[twin] = half;
  }

  /// Closes the gaps that collapses left in the arrays.
  void compact();
};

/// The skin through the middles of the sides that face air, with the steps between them smoothed.
/// Voxels that share an edge are under one skin, so a wall that is one voxel thin has no holes.
Skin wrap(const Network& solid);

/// The middle of a side of a cell.
inline Vec3 middle_of(const Cell& cell, int side) {
  return centre_of(cell) + unit_axis(axis_of(side)) * (step_of(side) / 2.0);
}

}  // namespace kumiki::voxel
