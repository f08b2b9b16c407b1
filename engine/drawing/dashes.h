#pragma once

#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Joins dashes that are drawn as separate solid strokes into hidden lines and centre lines.
/// Nothing is joined unless rows of even dashes show what the sheet's gap is. A short hidden
/// line is a single dash, which looks solid: returns how long that may be, or 0 where none was
/// joined.
double join_dashes(std::vector<Mark>& marks);

}  // namespace kumiki::drawing
