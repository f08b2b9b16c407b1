#pragma once

#include "drawing/picture/gauge.h"
#include "drawing/picture/ink.h"

namespace kumiki::drawing::picture {

/// Erases specks, and the letters and figures that touch no line. Letters are small blots of one
/// height that stand close together in a row, unlike dashes and rows of equal holes.
void erase_lettering(Ink& ink, const Gauge& gauge);

}  // namespace kumiki::drawing::picture
