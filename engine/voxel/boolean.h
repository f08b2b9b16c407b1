#pragma once

#include "model/step.h"
#include "voxel/network.h"

namespace kumiki::voxel {

/// The Boolean of two solids on one grid, by section 4 of the paper. One sweep finds the voxels
/// where the surfaces cross, and sorts the others into four classes, which a table keeps or drops.
/// Only rows near both solids are linked anew. Throws `limit-exceeded`.
Network combine(const Network& first, Operator op, const Network& second);

}  // namespace kumiki::voxel
