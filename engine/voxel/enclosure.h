#pragma once

#include <vector>

#include "voxel/network.h"
#include "voxel/triangles.h"

namespace kumiki::voxel {

/// Triangles that run each of their edges as often one way as the other, and face away from the
/// material.
struct Shell {
  std::vector<Corners> triangles;
  /// They only run each edge an even number of times, and face any way.
  bool one_sided = false;
  /// It is the wall of a cavity.
  bool hollow = false;
};

/// A solid as closed shells, which may cross each other and themselves.
struct Enclosure {
  std::vector<Vec3> positions;
  std::vector<Shell> shells;
};

/// The least box around the solid under a map.
Box box_of(const Enclosure& solid, const Affine& map);

/// The cells in the solid, which a map takes to lattice coordinates. Only what falls in `window`
/// is made, if there is one. Throws `limit-exceeded`.
Network scan(const Enclosure& solid, const Affine& map, const Bounds* window = nullptr);

}  // namespace kumiki::voxel
