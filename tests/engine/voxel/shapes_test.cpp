#include "voxel/shapes.h"

#include <cmath>

#include "voxel/dense.h"

namespace kumiki::voxel {
namespace {

using Kind = Shape::Kind;

bool holds(const Shape& shape, const Vec3& p) {
  if (shape.kind == Kind::sphere) return length(p) < shape.radius;
  if (shape.kind == Kind::cylinder || shape.kind == Kind::cone) {
    const double up = p.z / shape.height;
    const double top = shape.kind == Kind::cone ? shape.top_radius : shape.radius;
    return up > 0 && up < 1 && std::hypot(p.x, p.y) < shape.radius * (1 - up) + top * up;
  }
  const Vec3 u{p.x / shape.size.x, p.y / shape.size.y, p.z / shape.size.z};
  if (std::min({u.x, u.y, u.z}) < 0 || max_norm(u) > 1) return false;
  return shape.kind == Kind::box || u.x + u.z + (shape.kind == Kind::wedge ? 0 : u.y) < 1;
}

TEST(VoxelShapes, AllSixAgreeWithADenseGridInAnyPlace) {
  const Bounds window = cube(-11, 11);
  for (unsigned seed = 0; seed < 72; ++seed) {
    Dice dice(seed);
    const Shape shape{static_cast<Kind>(seed % 6), dice.vector(5, 14), dice.between(2, 8),
                      dice.below(2) * dice.between(1, 9), dice.between(3, 12)};
    const Vec3 turn = seed < 24 ? Vec3{0, 90.0 * dice.below(4), 0} : dice.vector(0, 360);
    const Affine map =
        then(then(scaling(dice.vector(0.6, 1.4)), rotation(turn)), translation(dice.vector(-3, 3)));
    const Affine back = inverse(map);
    const Dense reference(
        window, [&](const Cell& cell) { return holds(shape, back.point(centre_of(cell))); });
    EXPECT_TRUE(agrees(scan(shape, map, &window), reference)) << "seed " << seed;
  }
}

TEST(VoxelShapes, BlocksThatMeetThroughCentresLeaveNoGapAndNoOverlap) {
  const Grid grid{10, 10, {}};
  const auto block_at = [&](double x, double width) {
    return scan(Shape{Kind::box, {width, 4, 4}}, then(translation({x, 0, 0}), grid.to_lattice()));
  };
  const Network left = block_at(0, 3.5);
  const Network right = block_at(3.5, 4.5);
  EXPECT_EQ(left.bounds().high[0], right.bounds().low[0]);
  EXPECT_EQ(left.volume() + right.volume(), 8U * 4 * 4);
}

}  // namespace
}  // namespace kumiki::voxel
