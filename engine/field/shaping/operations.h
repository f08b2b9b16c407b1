#pragma once

#include "field/shaping/shaping.h"

namespace kumiki::field {

/// Whether a ball is so large that a plane stands for it better than its facets would. A fillet
/// with that concave radius starts from the convex hull.
bool is_as_good_as_flat(const Skin& operand, double radius);

/// Carries a shaping out on the facets as they are, with planes at most `step` radians apart.
Skin operate(const Skin& operand, const Shaping& shaping, double step, const Progress& progress);

}  // namespace kumiki::field
