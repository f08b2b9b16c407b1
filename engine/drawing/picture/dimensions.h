#pragma once

#include <vector>

#include "drawing/picture/line.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::picture {

/// Takes the dimension lines out of the solid lines of a drawing that has one pen. An extension
/// line goes too, or is cut back to the corner of the edge that it prolongs.
void remove_dimensions(std::vector<Line>& lines, const std::vector<Arrow>& arrows,
                       const Gauge& gauge);

/// Whether a line carries an arrowhead, or ends just past one's tip as an extension line does.
bool belongs_to_an_arrow(const Line& line, const std::vector<Arrow>& arrows, const Gauge& gauge);

/// Whether a line passes through the centre of a circle or a half circle, and `beyond` its radius
/// on both sides.
bool is_diameter(const Line& line, const std::vector<Line>& lines, double beyond);

/// Takes the crosses on holes out of the solid lines of a drawing that has one pen.
void remove_crosses(std::vector<Line>& lines);

}  // namespace kumiki::drawing::picture
