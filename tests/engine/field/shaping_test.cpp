#include <gtest/gtest.h>

#include <cmath>

#include "field/parts.h"
#include "refusal.h"

namespace kumiki::parts {
namespace {

using Betti = std::vector<int>;

const Betti kLump{1, 0, 0};
const Betti kRing{1, 1, 0};
const Betti kHollow{1, 0, 1};

const std::string kBrick = box("brick", {30, 20, 10});
const std::string kEll = box("a", {20, 8, 40}) + "," + box("b", {8, 20, 40});
const std::string kTube = cylinder("outer", 10, 20) + "," + cylinder("bore", 6, 20, kCut);
const std::string kBoss =
    box("base", {40, 40, 5}, at({-20, -20, -5})) + "," + cylinder("boss", 6, 15);

std::string grown(double distance, const std::string& members) {
  return derived("offset", key("distance", distance), members);
}

std::string rounded(double convex, double concave, const std::string& members,
                    const std::string& keys = "") {
  return derived("round", key("convex", convex) + key("concave", concave) + keys, members);
}

std::string shell(double thickness, const std::string& members, const std::string& keys = "") {
  return derived("shell", key("thickness", thickness) + keys, members);
}

/// The area between a right angle and the circle that fits it.
double spandrel(double r) { return (1 - kPi / 4) * r * r; }

/// By Pappus, of a spandrel that runs round a circle: outside it if `side` is 1, inside if -1.
double turned_spandrel(double circle, double r, int side) {
  return 2 * kPi * (circle + side * r * (10 - 3 * kPi) / (12 - 3 * kPi)) * spandrel(r);
}

void expect_solid(const std::string& primitives, double volume, const Betti& betti) {
  SCOPED_TRACE(primitives);
  Built built(primitives);
  EXPECT_NEAR(built.volume(), volume, 0.003 * volume);
  EXPECT_EQ(built.betti(), betti);
  EXPECT_EQ(built.counts().volumes, betti[0]);
  EXPECT_TRUE(built.tree().warnings().empty());
}

TEST(Offset, GrowsSolidsSheetsWiresAndPointsBySteinersFormula) {
  for (const double r : {0.01, 2.0, 50.0})
    expect_solid(grown(r, kCube), grown_box({10, 10, 10}, r), kLump);
  expect_solid(grown(2, box("b", {10, 10, 10}, at({9e4, 5, 7}, {10, 20, 30}))),
               grown_box({10, 10, 10}, 2), kLump);
  expect_solid(grown(1, kTube), 16 * kPi * (128 + kPi), kRing);
  const std::string square = R"(,"vertices":[[0,0,0],[9,0,0],[9,9,0],[0,9,0]],"faces":[[0,1,2,3]])";
  expect_solid(grown(1, primitive("s", "sheet", square)), grown_box({9, 9, 0}, 1), kLump);
  expect_solid(grown(1, primitive("w", "wire", R"(,"points":[[0,0,0],[6,8,0]])")),
               grown_box({10, 0, 0}, 1), kLump);
  expect_solid(grown(3, primitive("p", "point", R"(,"at":[1,2,3])")), ball_volume(3), kLump);
}

TEST(Offset, RefinesCurvedMembersUntilTheVolumeIsRight) {
  expect_solid(grown(-4.5, cylinder("c", 5, 20)), kPi * 0.25 * 11, kLump);
  expect_solid(grown(2, sphere("s", 6)), ball_volume(8), kLump);
}

TEST(Offset, KeepsSharpEdgesAndSingleFlatFaces) {
  Built shrunk(grown(-2, box("b", {10, 10, 10}, at({1, 2, 3}, {10, 20, 30}))));
  EXPECT_NEAR(shrunk.volume(), 216, 1e-8);
  EXPECT_EQ(shrunk.counts().faces, 6);
  EXPECT_EQ(shrunk.counts().vertices, 8);
}

TEST(Offset, PartsANeckAndShutsAGap) {
  const std::string pair = kCube + "," + box("other", {10, 10, 10}, at({12, 0, 0}));
  expect_solid(grown(-1, pair + "," + box("neck", {2, 2, 2}, at({10, 4, 4}))), 1024, {2, 0, 0});
  EXPECT_EQ(Built(grown(1, pair)).betti(), kLump);
}

TEST(Round, TakesAnyRadiusUpToHalfOfAWall) {
  for (const double r : {0.1, 2.0, 4.999, 5.0}) {
    expect_solid(rounded(r, r, kCube), grown_box(Vec3{1, 1, 1} * (10 - 2 * r), r), kLump);
  }
  expect_solid(rounded(1, 1, box("plate", {40, 30, 2})), grown_box({38, 28, 0}, 1), kLump);
  expect_solid(rounded(5, 0, cylinder("pin", 5, 20)), grown_box({10, 0, 0}, 5), kLump);
  expect_solid(rounded(2, 0, kTube), 16 * kPi * (80 - 4 * spandrel(2)), kRing);
  expect_solid(rounded(6, 6, sphere("s", 6)), ball_volume(6), kLump);
}

TEST(Round, FillsTheCornerOfAnLSectionByItsAnalyticVolume) {
  Built slice(rounded(0, 6, kEll) + "," +
              box("slice", {40, 40, 10}, at({-5, -5, 15}) + R"(,"op":"intersect")"));
  EXPECT_NEAR(slice.volume() - 2560, 10 * spandrel(6), 0.015 * 10 * spandrel(6));
  Built fine(rounded(0, 6, kEll, key("tolerance", 0.01)));
  EXPECT_NEAR(fine.height({14, 14, 20}), 6, 0.01);
  expect_solid(rounded(2, 3, kBoss),
               grown_box({36, 36, 1}, 2) + kPi * 36 * 15 + turned_spandrel(6, 3, 1) -
                   turned_spandrel(6, 2, -1),
               kLump);
}

TEST(Round, LeavesFlatFacesOnTheirPlanesForLaterFlushCuts) {
  Built stacked(rounded(2, 2, kCube) + "," + box("pocket", {4, 4, 3}, at({3, 3, 7}) + kCut));
  Built plain(rounded(2, 2, kCube));
  EXPECT_NEAR(plain.volume() - stacked.volume(), 48, 1e-9);
  EXPECT_EQ(stacked.betti(), kLump);
  EXPECT_EQ(stacked.counts().faces, plain.counts().faces + 5);
  EXPECT_EQ(stacked.counts().rings, 1);
}

TEST(Round, CanBeLimitedToEdgesOrARegion) {
  expect_solid(rounded(2, 0, kCube, R"(,"edges":["cube:top/cube:front"])"), 1000 - 10 * spandrel(2),
               kLump);
  expect_solid(rounded(2, 0, kCube, R"(,"edges":["top","bottom","left","right"])"),
               grown_box({6, 6, 6}, 2), kLump);
  expect_solid(rounded(0, 3, kBoss, R"(,"edges":["boss:side/base:top"])"),
               8000 + kPi * 36 * 15 + turned_spandrel(6, 3, 1), kLump);
  expect_solid(rounded(8, 0, box("plate", {40, 30, 1}), R"(,"edges":["front/left","back/right"])"),
               1200 - 2 * spandrel(8), kLump);
  expect_solid(rounded(2, 0, kCube, R"(,"region":[[-1,-1,5],[11,11,11]])"),
               (1000 + grown_box({6, 6, 6}, 2)) / 2, kLump);
}

TEST(Shell, IsHollowUntilItsWallsMeet) {
  expect_solid(shell(2, kBrick), 6000 - 26 * 16 * 6, kHollow);
  expect_solid(shell(5, kBrick), 6000, kLump);
  expect_solid(shell(2, kTube), kPi * 64 * 20, kRing);
  expect_solid(shell(1, kBrick, R"(,"outward":true)"), grown_box({30, 20, 10}, 1) - 6000, kHollow);
  expect_solid(shell(1, rounded(3, 0, kBrick)),
               grown_box({24, 14, 4}, 3) - grown_box({24, 14, 4}, 2), kHollow);
}

TEST(Shell, LeavesChosenFacesOpen) {
  expect_solid(shell(2, kBrick, R"(,"open":["brick:top"])"), 6000 - 26 * 16 * 8, kLump);
  expect_solid(shell(2, kBrick, R"(,"open":["top","bottom"])"), 6000 - 26 * 16 * 10, kRing);
  expect_solid(shell(2, kBrick, R"(,"open":["top","front"])"), 6000 - 26 * 18 * 8, kLump);
  expect_solid(shell(1, cylinder("cup", 10, 20), R"(,"open":["top"])"), kPi * (2000 - 81 * 19),
               kLump);
}

TEST(Shell, NeedsNoMoreFacesForAThinWallOnALargePart) {
  Built tank(shell(0.05, box("tank", {5000, 3000, 2000})));
  EXPECT_EQ(tank.counts().faces, 12);
  EXPECT_NEAR(tank.volume(), 3e10 - 4999.9 * 2999.9 * 1999.9, 0.01);
}

TEST(Hull, BecomesTheConvexHullAsItsBallGrows) {
  Built wrapped(derived("hull", key("radius", 5000), kEll));
  EXPECT_NEAR(wrapped.volume(), 328 * 40, 1e-8);
  EXPECT_EQ(wrapped.counts().faces, 7);
  const std::string pins = cylinder("a", 5, 10) + "," + cylinder("b", 5, 10, at({20, 0, 0}));
  expect_solid(derived("hull", key("radius", 5000), pins), (kPi * 25 + 200) * 10, kLump);
}

TEST(Residual, IsWhatRoundingTakesOrAdds) {
  expect_solid(derived("residual", key("convex", 1), kCube), 1000 - grown_box({8, 8, 8}, 1),
               {1, 5, 0});
  expect_solid(derived("residual", key("concave", 3), kBoss), turned_spandrel(6, 3, 1), kRing);
}

TEST(Derived, FollowsEditsOfItsMembersAndGoesAtOnce) {
  Built built(kBrick + "," + rounded(1, 0, box("pocket", {10, 10, 10}, at({5, 5, 5})), kCut));
  EXPECT_NEAR(6000 - built.volume(), grown_box({8, 8, 8}, 1) / 2, 1);
  built.update("pocket", R"({"size":[20,10,10]})");
  EXPECT_NEAR(6000 - built.volume(), grown_box({18, 8, 8}, 1) / 2, 1);
  built.update("round", R"({"transform":[{"translate":[1,0,0]}]})");
  EXPECT_EQ(built.tree().deriver().derivations(), 2U);
  const std::size_t merges = built.tree().merges();
  built.remove("round");
  EXPECT_NEAR(built.volume(), 6000, 1e-9);
  EXPECT_EQ(built.tree().merges(), merges);
}

TEST(Derived, SaysWhyItIsEmptyOrCoarse) {
  const auto only_warning = [](const std::string& primitives) {
    Built built(primitives);
    const auto warnings = built.tree().warnings();
    return warnings.size() == 1 ? warnings[0].code + " " + warnings[0].message : "";
  };
  EXPECT_EQ(
      only_warning(grown(-5, kCube)),
      R"(empty-result primitive "offset": it is empty, as the distance consumes the whole body)");
  EXPECT_EQ(
      only_warning(rounded(5.001, 0, kCube)),
      R"(empty-result primitive "round": it is empty, as the radius consumes the whole body)");
  EXPECT_EQ(
      only_warning(shell(1, cylinder("c", 100, 10), key("tolerance", 1e-6))),
      R"(coarse-result primitive "shell": it may be off by 0.0033 mm, as its facets cannot be made fine enough)");
}

TEST(Derived, RefusesBadValuesAndUnknownNames) {
  const auto building = [](const std::string& primitives) {
    return [=] { const Built built(primitives); };
  };
  EXPECT_TRUE(refuses(building(rounded(-1, 0, kCube)), "invalid-value", "convex"));
  EXPECT_TRUE(refuses(building(shell(0, kCube)), "invalid-value", "thickness"));
  EXPECT_TRUE(
      refuses(building(shell(1, kCube, R"(,"open":["cube:tpo"])")), "unknown-element", "cube:top"));
  EXPECT_TRUE(refuses(building(derived("residual", key("convex", 1) + key("concave", 1), kCube)),
                      "invalid-value", "exactly one"));
}

}  // namespace
}  // namespace kumiki::parts
