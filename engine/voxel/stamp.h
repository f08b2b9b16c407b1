#pragma once

#include "voxel/network.h"

namespace kumiki::voxel {

/// The solid under an invertible map of lattice coordinates, by section 5 of the paper: the image
/// of one voxel, the stamp, is pressed at the new place of each surface voxel, and the prints are
/// thinned to a surface. A cell is solid exactly if its centre comes from a solid cell.
/// What falls outside `window`, if there is one, may be left out. Throws `limit-exceeded`.
Network transform(const Network& solid, const Affine& map, const Bounds* window = nullptr);

}  // namespace kumiki::voxel
