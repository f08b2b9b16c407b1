#pragma once

#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

/// Gives each coordinate one value in all views, and moves the part's low corner to the origin.
/// Values within `tolerance` are one; so are values a little farther apart, for a part of this
/// `size`, on which two views differ. Returns the widest such difference. Lengths are in mm.
double snap(std::vector<View>& views, double tolerance, double size);

}  // namespace kumiki::drawing
