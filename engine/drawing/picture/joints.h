#pragma once

#include <vector>

#include "drawing/picture/line.h"

namespace kumiki::drawing::picture {

/// Ends each line from the index `first` on where it meets an edge: in its own ink if it can, or
/// else in the gap ahead. Two dashed lines may both stop short of their corner. An end with no
/// such place may move back by `overrun`, where a dash may prolong a solid line.
void find_joints(std::vector<Line>& lines, std::size_t first, const std::vector<Track>& tracks,
                 const Gauge& gauge, double overrun = 0);

}  // namespace kumiki::drawing::picture
