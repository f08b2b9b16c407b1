#pragma once

#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Replaces each run of short segments that stands for a curve by that arc or curve. Such a run has
/// four segments or more, of like length, that turn by less than 20 degrees at each joint.
void join_facets(std::vector<Mark>& marks);

}  // namespace kumiki::drawing
