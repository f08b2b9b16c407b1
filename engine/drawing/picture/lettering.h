#pragma once

#include "drawing/picture/gauge.h"

namespace kumiki::drawing::picture {

/// Erases specks, and the letters and figures that touch no line. Letters are small blots of one
/// height that stand close together in a row, unlike dashes and rows of equal holes.
void erase_lettering(Bitmap& amounts, const Gauge& gauge);

}  // namespace kumiki::drawing::picture
