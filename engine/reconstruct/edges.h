#pragma once

#include <cstddef>
#include <vector>

#include "drawing/reading.h"
#include "reconstruct/boundary.h"

namespace kumiki::reconstruct {

/// An edge of a solid from corner to corner, or a silhouette, with the lines that draw it.
struct LinkedEdge {
  std::vector<Vec3> points;
  /// Indices into the reading's `sheet`, in order.
  std::vector<std::size_t> lines;
};

/// Precondition: the boundary's cells are constants.
std::vector<LinkedEdge> linked_edges(const Boundary& boundary, const drawing::Reading& reading);

}  // namespace kumiki::reconstruct
