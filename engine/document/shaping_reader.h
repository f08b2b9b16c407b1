#pragma once

#include "document/field.h"
#include "field/shaping/shaping.h"

/// The keys of the shapes that a rolling ball derives from their members.
namespace kumiki {

field::Shaping read_offset(const Field& primitive);
field::Shaping read_round(const Field& primitive);
field::Shaping read_shell(const Field& primitive);
field::Shaping read_hull(const Field& primitive);
field::Shaping read_residual(const Field& primitive);

}  // namespace kumiki
