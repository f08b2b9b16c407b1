#pragma once

#include "document/field.h"
#include "sketch/sketch.h"

namespace kumiki {

/// Reads and checks the `sketch` of an extrude or a revolve. It need not be solved.
sketch::Sketch read_sketch(const Field& field);

}  // namespace kumiki
