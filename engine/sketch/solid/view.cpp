#include "sketch/solid/view.h"

#include <cmath>

#include "geometry/error.h"

namespace kumiki::sketch {
namespace {

/// A camera that looks straight down is commonly tilted by a hair less than this, in radians.
constexpr double kHair = 1e-4;

Vec3 without_hairs(const Vec3& direction) {
  Vec3 unit = normalized(direction);
  for (const int axis : {0, 1, 2}) {
    if (std::abs(unit[axis]) < kHair) unit[axis] = 0;
  }
  return normalized(unit);
}

}  // namespace

View squared(View view) {
  view.right = without_hairs(view.right);
  view.up = without_hairs(view.up);
  if (!(length(view.eye()) > kEdgeOn)) {
    throw Error("invalid-argument", "the view's right and up must be two different directions");
  }
  view.up = normalized(cross(view.eye(), view.right));
  return view;
}

}  // namespace kumiki::sketch
