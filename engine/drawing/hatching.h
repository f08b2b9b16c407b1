#pragma once

#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Slanted lines that fill a boundary by the even-odd rule.
std::vector<Stroke> hatch_lines(const std::vector<Stroke>& boundary);

/// Finds hatching that is drawn as ordinary lines, and gives it its role: slanted, parallel, evenly
/// spaced lines that end on other lines and not at corners. `touch` is in the sheet's units.
void set_aside_hatching(std::vector<Mark>& marks, double touch);

}  // namespace kumiki::drawing
