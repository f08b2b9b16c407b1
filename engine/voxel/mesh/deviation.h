#pragma once

#include "voxel/network.h"
#include "voxel/triangles.h"

namespace kumiki::voxel {

/// How far a mesh in lattice coordinates is from the sides of a solid that face air, in voxels. It
/// is measured both ways: from the middle of every side, and from points all over the triangles.
/// Precondition: neither is empty.
double deviation(const Triangles& mesh, const Network& solid);

}  // namespace kumiki::voxel
