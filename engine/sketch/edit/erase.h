#pragma once

#include <vector>

#include "sketch/sketch.h"

namespace kumiki::sketch {

/// The sketch without these points and curves. With a point go its curves, and with either, their
/// constraints and the points that then serve nothing. What is left keeps its order.
Sketch erased(Sketch sketch, const std::vector<int>& points, const std::vector<int>& curves);

}  // namespace kumiki::sketch
