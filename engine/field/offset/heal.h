#pragma once

#include "field/offset/ball.h"
#include "field/skin/skin.h"

namespace kumiki::field {

/// Collapses risers, the splinters around them, and edges too short to matter. No corner leaves a
/// flat face, or moves off its facets by more than the height of the ball's ridges.
void heal(Skin& skin, const Ball& ball);

}  // namespace kumiki::field
