#include "geometry/surface.h"

#include <gtest/gtest.h>

namespace kumiki {
namespace {

Surface rod(double radius) {
  Surface surface;
  surface.kind = Surface::Kind::cylinder;
  surface.radius = radius;
  return surface;
}

TEST(Surface, ACylinderMovedAlongOrFlippedOnItsAxisIsTheSame) {
  const Affine flip = then(rotation({180, 0, 33}), translation({0, 0, 7}));
  EXPECT_TRUE(same_surface(rod(2), transformed(rod(2), flip)));
  EXPECT_TRUE(same_surface(rod(4), transformed(rod(2), scaling({2, 2, 9}))));
  EXPECT_FALSE(same_surface(rod(2), transformed(rod(2), translation({0.001, 0, 0}))));
}

TEST(Surface, AnUnevenlyScaledCylinderHasTheNormalsOfAnEllipse) {
  const Surface oval = transformed(rod(1), scaling({2, 1, 1}));
  const Vec3 point{2 * 0.6, 0.8, 5};
  const Vec3 gradient = normalized({point.x / 4, point.y, 0});
  EXPECT_LT(length(normal_at(oval, point) - gradient), 1e-12);
}

}  // namespace
}  // namespace kumiki
