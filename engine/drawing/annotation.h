#pragma once

#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Finds dimensions that are drawn as ordinary lines, by their arrowheads. Gives their lines the
/// role of a dimension, and adds what they state to the sheet's dimensions. Returns the pens that
/// seem to draw nothing but annotation.
std::vector<int> set_aside_dimensions(Sheet& sheet);

}  // namespace kumiki::drawing
