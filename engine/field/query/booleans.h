#pragma once

#include "field/query/shape.h"
#include "model/step.h"

namespace kumiki::field {

ShapePtr complement(ShapePtr shape);

/// Throws `invalid-argument` if their dimensions differ.
ShapePtr combined(ShapePtr first, Operator op, ShapePtr second);

}  // namespace kumiki::field
