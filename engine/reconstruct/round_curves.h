#pragma once

#include <vector>

#include "reconstruct/axes.h"

namespace kumiki::reconstruct {

/// Turns each curve that runs along the circle of some arc, or of a fillet, into an arc. CAD
/// programs write the rim of a cylinder that is cut aslant as a spline, even in the view that sees
/// it as a circle.
void round_curves(std::vector<Stroke>& strokes, double tolerance);

}  // namespace kumiki::reconstruct
