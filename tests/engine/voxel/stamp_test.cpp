#include "voxel/stamp.h"

#include <cmath>

#include "refusal.h"
#include "voxel/body.h"
#include "voxel/dense.h"
#include "voxel/shapes.h"

namespace kumiki::voxel {
namespace {

Dense resampled(const Dense& source, const Affine& map, const Bounds& bounds) {
  const Affine back = inverse(map);
  return {bounds, [&](const Cell& cell) {
            const Vec3 from = back.point(centre_of(cell));
            const auto nearest = [](double x) { return static_cast<int>(std::floor(x + 0.5)); };
            return source[{nearest(from.x), nearest(from.y), nearest(from.z)}];
          }};
}

Affine any_map(Dice& dice) {
  Affine map = scaling(dice.vector(0.3, 1.6));
  map.columns[1].x = dice.between(-0.5, 0.5);
  if (dice.below(2) == 0) map = then(map, reflection(dice.vector(0.1, 1)));
  return then(then(map, rotation(dice.vector(0, 360))), translation(dice.vector(-1, 1)));
}

TEST(VoxelStamp, AgreesWithADenseGridUnderSeededMaps) {
  const Bounds window = cube(-14, 14);
  for (unsigned seed = 0; seed < 30; ++seed) {
    Dice dice(seed);
    const Dense source = dice.solid();
    const Affine map = any_map(dice);
    EXPECT_TRUE(agrees(transform(source.network(), map, &window), resampled(source, map, window)))
        << "seed " << seed;
  }
}

TEST(VoxelStamp, LeavesNoHolesWhereCentresFallOnEdges) {
  const Dense source = Dice(3).solid();
  const Body body{{}, source.network()};
  const Bounds window = cube(-13, 13);
  for (const Affine& placement : {rotation({0, 0, 45}), rotation({45, 90, 0}), rotation({0, 60, 0}),
                                  scaling({0.5, 0.5, 0.5}), scaling({1.5, -1.5, 1.5})}) {
    const Affine map = body.onto(body.grid, placement);
    EXPECT_TRUE(agrees(transform(body.network, map, &window), resampled(source, map, window)));
  }
}

TEST(VoxelStamp, EnlargesByAWholeFactorExactly) {
  const Body body{{}, Dice(5).solid().network()};
  const Body large{{}, transform(body.network, body.onto({}, scaling({7, 7, 7})))};
  EXPECT_EQ(large.network.volume(), 343 * body.network.volume());
  EXPECT_EQ(large.network.area(), 49 * body.network.area());
  EXPECT_TRUE(transform(large.network, large.onto({}, scaling(Vec3{1, 1, 1} / 7))) == body.network);
}

TEST(VoxelStamp, LosesNothingInQuarterTurnsAndShifts) {
  const Body start{{}, Dice(8).solid().network()};
  Body body = start;
  for (int turn = 0; turn < 4; ++turn) {
    body.network = transform(body.network, body.onto({}, rotation({0, 90, 0})));
    EXPECT_EQ(body.network == start.network, turn == 3);
  }
  EXPECT_TRUE(transform(start.network, translation({3.2, -4, 0.7})) ==
              start.network.shifted({3, -4, 1}));
}

TEST(VoxelStamp, KeepsTheVolumeToWithinASurfaceLayer) {
  const Network cone = scan(Shape{Shape::Kind::cone, {}, 30, 5, 50}, {});
  Dice dice(1);
  for (int round = 0; round < 12; ++round) {
    const Affine map = any_map(dice);
    const Network image = transform(cone, map);
    EXPECT_NEAR(image.volume(), cone.volume() * std::abs(map.determinant()),
                image.voxels().size() / 10.0);
  }
}

TEST(VoxelStamp, RefusesWhatWouldBeTooLargeOrTooFar) {
  const Network solid = block(cube(0, 10)).network();
  EXPECT_TRUE(refuses([&] { transform(solid, scaling({500, 1, 1})); }, "limit-exceeded", "4096"));
  EXPECT_TRUE(refuses(
      [&] {
        transform(solid, translation({0, 1e12, 0}));
      },
      "limit-exceeded", "origin"));
}

}  // namespace
}  // namespace kumiki::voxel
