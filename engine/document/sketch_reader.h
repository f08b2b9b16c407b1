#pragma once

#include "document/field.h"
#include "sketch/sketch.h"

namespace kumiki {

/// What the file calls each `Curve::Type` and each `Constraint::Type`, in their order.
Words curve_types();
Words constraint_types();

/// Reads and checks the `sketch` of an extrude or a revolve. It need not be solved.
sketch::Sketch read_sketch(const Field& field);

}  // namespace kumiki
