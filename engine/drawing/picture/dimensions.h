#pragma once

#include <vector>

#include "drawing/picture/line.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::picture {

/// Takes the dimension lines out of the solid lines of a drawing that has one pen. An extension
/// line goes too, or is cut back to the corner of the edge that it prolongs.
void remove_dimensions(std::vector<Line>& lines, const std::vector<Arrow>& arrows,
                       const Gauge& gauge);

}  // namespace kumiki::drawing::picture
