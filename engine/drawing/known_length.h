#pragma once

#include <vector>

#include "drawing/corrections.h"

namespace kumiki::drawing {

/// Scales views about the origin until the part has the known length. Returns the factor.
double scale_to(const KnownLength& known, std::vector<View>& views);

}  // namespace kumiki::drawing
