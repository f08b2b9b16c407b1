#pragma once

#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Joins dashes that are drawn as separate solid strokes into hidden lines and centre lines.
/// Nothing is joined unless some row of even dashes shows what the sheet's gap is.
void join_dashes(std::vector<Mark>& marks);

}  // namespace kumiki::drawing
