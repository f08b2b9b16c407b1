#pragma once

#include <vector>

#include "drawing/picture/bitmap.h"

namespace kumiki::drawing::picture {

/// A cut across a drawn line: the centre of its ink, and the width that so much ink would fill.
/// Blur changes neither.
struct Section {
  Vec2 at;
  double width = 0;
};

/// Sections of one line in successive rows or columns.
using Trail = std::vector<Section>;

/// Cuts steep lines along the rows, and flat ones along the columns. A trail ends where its line
/// meets another, or turns through 45 degrees. Positions are in the bitmap's coordinates.
std::vector<Trail> find_trails(const Bitmap& amounts);

/// The middle one of the trail's widths.
double width_of(const Trail& trail);

inline double length_of(const Trail& trail) {
  return distance(trail.front().at, trail.back().at) + 1;
}

/// The value below which lies the given share of `values`. Precondition: there are some.
double quantile(std::vector<double> values, double share);

}  // namespace kumiki::drawing::picture
