#pragma once

#include <vector>

#include "model/shapes/outline.h"
#include "sketch/span.h"

namespace kumiki::sketch {

/// What curves enclose. Shapes that cross or share a side merge into one, and a shape that lies
/// inside another is a hole in it. The profile's loops run anticlockwise and do not cross.
struct Enclosure {
  Profile profile;
  /// The ends of curves that meet no other.
  std::vector<Vec3> loose_ends;
  /// The spans, by index, of which no part is in the profile.
  std::vector<int> unused;
};

/// Gaps up to `slack` are closed.
Enclosure enclosure_of(const std::vector<Span>& spans, double slack);

/// Of the curves that are not for construction. `unused` holds indices of curves.
Enclosure enclosure_of(const Sketch& sketch);

}  // namespace kumiki::sketch
