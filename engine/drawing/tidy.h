#pragma once

#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

/// Joins split and doubled strokes, and removes what is hidden under a visible stroke. Strokes are
/// one within `tolerance`, or within `curve_tolerance` where one is a curve. Every end of the
/// result is an end of one of the given strokes.
std::vector<Stroke> tidied(const std::vector<Stroke>& strokes, double tolerance,
                           double curve_tolerance);

}  // namespace kumiki::drawing
