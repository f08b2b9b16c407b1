#pragma once

#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing::picture {

/// A straight stretch of ink of one width, in pixels.
struct Straight {
  Stroke chord;
  double length = 0;
  double width = 0;
  double angle = 0;
};

struct Pens {
  double thin = 0;
  double thick = 0;
};

/// The widths of the two pens that the views are drawn with. They are equal where there is only
/// one. Precondition: there are lines.
Pens find_pens(const std::vector<Straight>& lines);

}  // namespace kumiki::drawing::picture
