#include "voxel/boolean.h"

#include "refusal.h"
#include "voxel/dense.h"

namespace kumiki::voxel {
namespace {

void expect_booleans_agree(const Dense& a, const Dense& b) {
  const Network first = a.network();
  const Network second = b.network();
  const Dense either(cube(-8, 8), [&](const Cell& cell) { return a[cell] || b[cell]; });
  const Dense less(cube(-8, 8), [&](const Cell& cell) { return a[cell] && !b[cell]; });
  const Dense both(cube(-8, 8), [&](const Cell& cell) { return a[cell] && b[cell]; });
  EXPECT_TRUE(agrees(combine(first, Operator::add, second), either));
  EXPECT_TRUE(agrees(combine(first, Operator::subtract, second), less));
  EXPECT_TRUE(agrees(combine(first, Operator::intersect, second), both));
}

void expect_agreement_both_ways(const Dense& a, const Dense& b) {
  expect_booleans_agree(a, b);
  expect_booleans_agree(b, a);
}

Dense hollow_block() {
  const Dense cavity = block(cube(-4, 4));
  return {cube(-7, 7), [&](const Cell& cell) { return !cavity[cell]; }};
}

TEST(VoxelNetwork, HoldsOnlyTheSurface) {
  const Network network = block(cube(0, 10)).network();
  EXPECT_EQ(network.voxels().size(), 1000U - 512U);
  EXPECT_EQ(network.volume(), 1000U);
  EXPECT_EQ(network.area(), 600U);
  EXPECT_TRUE(network.contains({5, 5, 5}));
  EXPECT_FALSE(network.contains({10, 5, 5}));
}

TEST(VoxelBoolean, AgreesWithADenseGridOnSeededSolids) {
  for (unsigned seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Dense a = dice.solid();
    expect_booleans_agree(a, dice.solid());
  }
}

TEST(VoxelBoolean, SortsSolidsThatDoNotCross) {
  expect_agreement_both_ways(block(cube(-8, -3)), block(cube(2, 8)));
  expect_agreement_both_ways(block({{-8, 0, 0}, {-3, 4, 4}}), block(cube(0, 4)));
  expect_agreement_both_ways(block(cube(0, 4)), block({}));
}

TEST(VoxelBoolean, SortsNestedSolids) {
  expect_agreement_both_ways(block(cube(-8, 8)), block(cube(-3, 3)));
  expect_agreement_both_ways(block(cube(-8, 8)), block(cube(-7, 7)));
  expect_booleans_agree(hollow_block(), hollow_block());
}

TEST(VoxelBoolean, MindsCavities) {
  for (const int half : {2, 4, 5, 8}) {
    expect_agreement_both_ways(hollow_block(), block(cube(-half, half)));
  }
}

TEST(VoxelBoolean, ClosesSharedFaces) {
  for (int side = 0; side < kSides; ++side) {
    Bounds next = cube(-2, 2);
    next.low[axis_of(side)] += 4 * step_of(side);
    next.high[axis_of(side)] += 4 * step_of(side);
    expect_agreement_both_ways(block(cube(-2, 2)), block(next));
  }
}

TEST(VoxelBoolean, GivesEqualNetworksForEqualSolids) {
  const Network whole = block(cube(0, 8)).network();
  const Network part = block({{0, 0, 0}, {8, 8, 3}}).network();
  const Network rest = combine(whole, Operator::subtract, part);
  EXPECT_EQ(rest.bounds(), (Bounds{{0, 0, 3}, {8, 8, 8}}));
  EXPECT_TRUE(combine(rest, Operator::add, part) == whole);
  EXPECT_TRUE(combine(whole, Operator::subtract, whole) == Network());
}

TEST(VoxelBoolean, RefusesAUnionThatIsTooWide) {
  const Network near = block(cube(0, 2)).network();
  const Network far = near.shifted({0, 1'000'000, 1'000'000});
  EXPECT_TRUE(refuses([&] { combine(near, Operator::add, far); }, "limit-exceeded", "1000002"));
  EXPECT_TRUE(combine(near, Operator::subtract, far) == near);
}

}  // namespace
}  // namespace kumiki::voxel
