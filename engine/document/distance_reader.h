#pragma once

#include <string_view>

#include "field/query/shape.h"

namespace kumiki {

/// The field of a shape that is given as JSON: a primitive of the model file without members, on
/// its true surfaces; a half-space; or a shape in the plane. Points of two numbers make a
/// half-space, a wire or a point lie in the plane.
field::ShapePtr read_distance_field(std::string_view text);

}  // namespace kumiki
