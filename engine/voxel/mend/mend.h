#pragma once

#include "voxel/enclosure.h"

namespace kumiki::voxel {

/// The solid that any triangles mean: they may be unwelded, doubled or flipped, leave cracks and
/// holes, and cross each other. A closed mesh stays as it is.
/// Precondition: the positions are finite, and the indices in range.
Enclosure mend(Triangles mesh);

}  // namespace kumiki::voxel
