#pragma once

#include "field/shaping/shaping.h"

namespace kumiki::field {

/// Carries a shaping out on the facets as they are, with planes at most `step` radians apart.
Skin operate(const Skin& operand, const Shaping& shaping, double step, const Progress& progress);

}  // namespace kumiki::field
