#pragma once

#include <functional>

#include "model/selection.h"
#include "topology/complex.h"
#include "topology/simplified.h"

namespace kumiki {

/// Says whether two faces that meet at an edge may become one.
using FaceJoin = std::function<bool(Face, Face)>;

/// Whether two faces lie in one plane, or were meant to and have been bent.
bool flat_together(const Complex& complex, Face a, Face b);

/// The selection without what is buried, and without edges and vertices that divide nothing.
Simplified simplify(const Complex& complex, const Selection& selection, const FaceJoin& may_join);

/// The whole complex as the paper has it: all that a primitive brought or that divides something.
/// Precondition: it is tidy.
Simplified whole(const Complex& complex);

}  // namespace kumiki
