#pragma once

#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Gives the role of a centre line to each segment that lies on a diameter of a circle and
/// ends in the open at both ends. `touch` is in the sheet's units.
void set_aside_centre_marks(std::vector<Mark>& marks, double touch);

}  // namespace kumiki::drawing
