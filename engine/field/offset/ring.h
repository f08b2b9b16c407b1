#pragma once

#include <vector>

#include "field/skin/skin.h"

namespace kumiki::field {

/// A flat convex polygon, anticlockwise from outside.
using Ring = std::vector<Vec3>;

/// The least and the greatest height of its corners.
inline std::pair<double, double> height_range(const Ring& ring, const HalfSpace& plane) {
  double low = Box::kFar;
  double high = -Box::kFar;
  for (const Vec3& corner : ring) {
    const double height = plane.height(corner);
    low = std::min(low, height);
    high = std::max(high, height);
  }
  return {low, high};
}

/// Keeps the part within the half-space, and puts the rest in `beyond`. Corners nearer than `slack`
/// count as on the plane, and a part with no others is left empty.
void clip(Ring& ring, const HalfSpace& plane, double slack, Ring* beyond = nullptr);

Vec3 middle_of(const Ring& ring);
Box box_of(const Ring& ring);

/// Some unit vector at right angles to a direction.
inline Vec3 across(const Vec3& direction) {
  return normalized(cross(direction, unit_axis((dominant_axis(direction) + 1) % 3)));
}

}  // namespace kumiki::field
