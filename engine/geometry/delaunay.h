#pragma once

#include <vector>

#include "geometry/triangulate.h"

namespace kumiki {

/// Flips diagonals of a region's triangulation until its smallest angles are as large as they can
/// be, so that no needless sliver collapses when positions are rounded to single precision.
void flip_to_delaunay(const Region& region, const Projection& view,
                      std::vector<Triangle>& triangles);

}  // namespace kumiki
