#pragma once

#include "sketch/sketch.h"

namespace kumiki::sketch {

/// Moves the end `from` of a line or an arc to the point `to`, which lies on it. Constraints on a
/// line's length or middle go on holding for the whole of it, as it was.
void shorten(Sketch& sketch, int curve, int from, int to);

}  // namespace kumiki::sketch
