#pragma once

#include "model/shapes/outline.h"

namespace kumiki {

/// Whether the sides cross or come near each other, other than end to end in their loop.
bool is_tangled(const Outline& outline);

}  // namespace kumiki
