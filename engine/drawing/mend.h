#pragma once

#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

/// Carries each segment that misses a line by more than `tolerance`, and no more than `reach`, to
/// that line. An end that another view bears out is meant, and stays.
void mend_gaps(std::vector<View>& views, double tolerance, double reach);

}  // namespace kumiki::drawing
