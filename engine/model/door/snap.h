#pragma once

#include <cstdint>
#include <vector>

#include "model/door/coordinate_table.h"
#include "model/door/loose_corner.h"
#include "model/polyhedron.h"

namespace kumiki {

struct SnappedCorners {
  std::vector<LooseCorner> corners;
  std::vector<std::uint32_t> index;  ///< For each corner of the polyhedron. Several may share one.
};

/// Rounds the placed corners to the coordinates of the lease's frame.
SnappedCorners snap_corners(CoordinateTable::Lease& lease, const Polyhedron& shape,
                            const Affine& placement);

}  // namespace kumiki
