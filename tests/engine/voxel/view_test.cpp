#include <cmath>
#include <set>

#include "voxel/dense.h"
#include "voxel/shapes.h"
#include "voxel/view/pick.h"
#include "voxel/view/points.h"

namespace kumiki::voxel {
namespace {

Cell cell_of(const Points& points, std::size_t i, int level = 0) {
  return {points.cells[3 * i] >> level, points.cells[3 * i + 1] >> level,
          points.cells[3 * i + 2] >> level};
}

Vec3 normal_of(const Points& points, std::size_t i) {
  return centre_of({points.normals[3 * i], points.normals[3 * i + 1], points.normals[3 * i + 2]}) /
         127;
}

TEST(VoxelPoints, EachLevelHoldsOneVoxelOfEachCube) {
  const Network cone = scan(Shape{Shape::Kind::cone, {}, 21, 0, 37}, {});
  const Points points = points_of(cone, ~0U);
  ASSERT_EQ(points.counts[0], cone.voxels().size());
  const Cell& low = cone.bounds().low;
  for (int level = 0; level < kPointLevels; ++level) {
    std::set<Cell> met;
    cone.for_each([&](const Voxel&, const Cell& at) {
      met.insert({(at[0] - low[0]) >> level, (at[1] - low[1]) >> level, (at[2] - low[2]) >> level});
    });
    std::set<Cell> shown;
    for (std::size_t i = 0; i < points.counts[level]; ++i) shown.insert(cell_of(points, i, level));
    EXPECT_TRUE(shown == met && met.size() == points.counts[level]) << "level " << level;
  }
  const Points fewer = points_of(cone, points.counts[1] - 1);
  EXPECT_EQ(fewer.finest, 2);
  EXPECT_EQ(fewer.cells.size(), 3 * points.counts[2]);
  EXPECT_TRUE(points_of({}, 0).cells.empty());
}

TEST(VoxelPoints, ABallsNormalsPointFromItsCentre) {
  const Network ball = scan(Shape{Shape::Kind::sphere, {}, 30.3}, {});
  for (const std::size_t limit : {100'000, 5'000}) {
    const Points points = points_of(ball, limit);
    double worst = 1;
    double mean = 0;
    for (std::size_t i = 0; i < points.cells.size() / 3; ++i) {
      const Vec3 outward = centre_of(cell_of(points, i)) + centre_of(ball.bounds().low);
      const double cosine = dot(normalized(normal_of(points, i)), normalized(outward));
      worst = std::min(worst, cosine);
      mean += 3 * cosine / points.cells.size();
    }
    // The flat step at a pole is up to a voxel deep.
    EXPECT_GT(worst, 1 - 1 / 30.3) << limit;
    EXPECT_GT(mean, unit_circle(4).x) << limit;
  }
}

TEST(VoxelPoints, TheSidesOfAThinWallFaceApart) {
  const Points points = points_of(block({{0, 0, 0}, {30, 30, 2}}).network(), ~0U);
  int seen = 0;
  for (std::size_t i = 0; i < points.counts[0]; ++i) {
    const Cell cell = cell_of(points, i);
    if (cell[0] != 15 || cell[1] != 15) continue;
    EXPECT_EQ(normal_of(points, i), (Vec3{0, 0, cell[2] == 0 ? -1.0 : 1.0}));
    ++seen;
  }
  EXPECT_EQ(seen, 2);
}

TEST(VoxelPick, MeetsABallWhereGeometrySays) {
  const Grid grid{100, 50, {3, 3, 3}};
  const Body ball{grid, scan(Shape{Shape::Kind::sphere, {}, 20}, grid.to_lattice())};
  Dice dice(0);
  for (int round = 0; round < 50; ++round) {
    const Vec3 outward = round < 3 ? unit_axis(round) : normalized(dice.vector(-1, 1));
    const auto contact = pick(ball, outward * 1000, outward * -3);
    ASSERT_TRUE(contact);
    EXPECT_LT(length(contact->point - outward * 20), grid.voxel_size());
    EXPECT_GT(dot(contact->normal, outward), unit_circle(10).x);
    EXPECT_FALSE(pick(ball, outward * 21, outward));
    EXPECT_FALSE(pick(ball, outward * 10, outward));
    EXPECT_FALSE(pick(ball, outward * 100 + normalized(cross(outward, {1, 2, 3})) * 21, -outward));
    EXPECT_TRUE(contains(ball, outward * 19.4) && !contains(ball, outward * 20.6));
  }
  EXPECT_FALSE(pick({}, {}, {1, 0, 0}));
}

}  // namespace
}  // namespace kumiki::voxel
