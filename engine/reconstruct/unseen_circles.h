#pragma once

#include "reconstruct/figures.h"

namespace kumiki::reconstruct {

/// Adds the circles that a missing or incomplete view along `axis` may have left out. Each has two
/// lines equally far apart in both other views, which are dashed or have a centre line between
/// them. Around such a circle, three lines at one distance from its centre suggest half a circle.
void add_unseen_circles(Figures& figures, int axis);

}  // namespace kumiki::reconstruct
