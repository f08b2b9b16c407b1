#pragma once

#include <cstddef>

#include "voxel/mesh/skin.h"

namespace kumiki::voxel {

/// Collapses edges for as long as the skin stays within `tolerance` voxels of where it was after a
/// first thinning. While that leaves more than `most_triangles`, the tolerance grows, up to
/// `most_tolerance`. The topology and the volume are kept.
void simplify(Skin& skin, double tolerance, std::size_t most_triangles, double most_tolerance);

}  // namespace kumiki::voxel
