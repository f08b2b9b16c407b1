#pragma once

#include "field/shaping/shaping.h"

namespace kumiki::field {

/// Rounds the shaping's edges alone. The ball rests on the two faces of each, and no other face
/// holds it back, so a thin plate's corners can take a large radius.
Skin round_chosen_edges(const Skin& operand, const Shaping& shaping, double step);

}  // namespace kumiki::field
