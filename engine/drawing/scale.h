#pragma once

#include <string>
#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

struct Scale {
  double millimetres_per_unit = 1;
  /// Dimensions bear it out.
  bool measured = false;
  std::vector<std::string> warnings;
};

/// How large the part is drawn. The dimensions are believed first, then the title block, then the
/// file's unit. `part_size` is the size of the largest view, in the file's units.
Scale find_scale(const Sheet& sheet, double part_size);

}  // namespace kumiki::drawing
