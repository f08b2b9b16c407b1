#pragma once

#include <vector>

#include "drawing/picture/line.h"

namespace kumiki::drawing::picture {

/// The unbroken lines of the thick pen, each ended at its joints. Thick dashes, and stubs where
/// thin lines run together, are left out.
std::vector<Line> solid_lines(const std::vector<Track>& tracks, const std::vector<Arrow>& arrows,
                              const Ink& ink, const Gauge& gauge, const Dashing& dashing);

}  // namespace kumiki::drawing::picture
