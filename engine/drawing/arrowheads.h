#pragma once

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Finds arrowheads that are drawn as two or three lines, adds them to the sheet's arrows, and
/// gives their lines the role of a dimension. A head is a small, slim V on the end of a line, and
/// the sheet has another of its size.
void find_drawn_arrowheads(Sheet& sheet);

}  // namespace kumiki::drawing
