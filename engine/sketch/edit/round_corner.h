#pragma once

#include <vector>

#include "sketch/sketch.h"

namespace kumiki::sketch {

/// Rounds corners with tangent arcs, which share one radius dimension. Each corner stays as a point
/// on both its lines, so that dimensions to it hold. Throws `invalid-shape` unless just two lines
/// meet at each, at an angle, and are long enough.
Sketch with_round_corners(Sketch sketch, const std::vector<int>& corners, double radius);

}  // namespace kumiki::sketch
