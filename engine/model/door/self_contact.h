#pragma once

#include <optional>

#include "model/door/exact_shape.h"
#include "topology/complex.h"

namespace kumiki {

/// Welding and bending would part a shape where it touches itself. So a shape that touches or
/// crosses itself is first cut up by itself, and its pieces are conformed to the complex together.
/// Nothing, if it does neither.
std::optional<ExactShape> conform_pieces(const Complex& complex, const ExactShape& shape,
                                         bool even_odd);

}  // namespace kumiki
