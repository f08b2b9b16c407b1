#pragma once

#include <vector>

#include "sketch/sketch.h"

namespace kumiki::sketch {

/// The unknowns of a sketch: x and y of each point, and then a radius for each curve.
using Values = std::vector<double>;

Values values_of(const Sketch& sketch);
Sketch with_values(Sketch sketch, const Values& values);

/// The unknowns that give a curve its place and size.
std::vector<int> unknowns_of(const Sketch& sketch, int curve);

}  // namespace kumiki::sketch
