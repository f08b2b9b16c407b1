#pragma once

#include <vector>

#include "drawing/picture/line.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::picture {

/// Adds what the tracks hold besides the solid `lines`: hidden lines, centre lines and thin lines.
void add_broken_lines(std::vector<Line>& lines, const std::vector<Track>& tracks,
                      const std::vector<Arrow>& arrows, const Ink& ink, const Gauge& gauge,
                      const Dashing& dashing);

}  // namespace kumiki::drawing::picture
