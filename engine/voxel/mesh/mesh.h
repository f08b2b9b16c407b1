#pragma once

#include <cstddef>

#include "voxel/body.h"
#include "voxel/triangles.h"

namespace kumiki::voxel {

struct MeshOptions {
  /// How far simplifying may move the surface, in voxels.
  double tolerance = 0.35;
  /// The tolerance grows to meet this, as far as the thickness of the body's walls allows.
  std::size_t most_triangles = 40'000;
  /// A body with more sides that face air is first shrunk to about this many. It bounds the time
  /// and the memory.
  std::size_t most_sides = 5'000'000;
};

/// A closed, manifold, simplified mesh of the body, in millimetres.
Triangles mesh_of(const Body& body, const MeshOptions& options = {});

/// How far such a mesh can be from the solid that the voxels were taken from, in millimetres: its
/// measured distance from the voxels, and half a voxel's diagonal.
double precision_of(Triangles mesh, const Body& body);

}  // namespace kumiki::voxel
