#pragma once

#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// The lengths of a hidden line's dashes and gaps, in the sheet's units.
struct DashPattern {
  double dash = 0;
  double gap = 0;
};

/// For a pattern that is not stretched to fit each line, and so may end in a gap: takes lone dashes
/// with an open end for hidden lines, and carries each hidden segment's open end to the line that
/// lies within a gap ahead.
void complete_dash_ends(std::vector<Mark>& marks, const DashPattern& pattern);

}  // namespace kumiki::drawing
