#include <gtest/gtest.h>

#include <cmath>

#include "reconstruct/faceting.h"
#include "reconstruct/reconstruct.h"
#include "reconstruct/views.h"

namespace kumiki::reconstruct {
namespace {

/// The area of the regular polygon that stands for a circle of radius one.
const double kDisc = kSegments * std::sin(kFullTurn / kSegments) / 2;

// The one solid that has exactly these views.
Solution only_solid(const drawing::Reading& reading) {
  const Reconstruction result = reconstruct({reading}, {}, 2);
  EXPECT_EQ(result.solutions.size(), 1U);
  EXPECT_TRUE(result.complete);
  EXPECT_EQ(result.warnings, std::vector<std::string>{});
  return result.solutions[0];
}

TEST(Shapes, ABoxIsTwelveTriangles) {
  const Solution box = only_solid(
      views(rectangle({0, 0}, {30, 10}), rectangle({0, 0}, {30, 20}), rectangle({0, 0}, {20, 10})));
  EXPECT_NEAR(box.volume, 6000, 1e-6);
  EXPECT_EQ(box.body.faces.size(), 12U);
  EXPECT_NEAR(length(box.size - Vec3{30, 20, 10}), 0, 1e-9);
}

TEST(Shapes, FourSlopesMeetInThePointOfAPyramid) {
  const Strokes side = outline({{0, 0}, {20, 0}, {10, 30}});
  const Strokes top =
      rectangle({0, 0}, {20, 20}) + path({{0, 0}, {20, 20}}) + path({{0, 20}, {20, 0}});
  const Solution pyramid = only_solid(views(side, top, side));
  EXPECT_NEAR(pyramid.volume, 20 * 20 * 30 / 3.0, 1e-6);
  EXPECT_EQ(pyramid.body.vertices.size(), 5U);
}

TEST(Shapes, APlaneThatNoViewSeesEdgeOnCutsOffACorner) {
  const Solution block = only_solid(views(rectangle({0, 0}, {40, 20}) + path({{25, 20}, {40, 11}}),
                                          rectangle({0, 0}, {40, 30}) + path({{25, 0}, {40, 12}}),
                                          rectangle({0, 0}, {30, 20}) + path({{0, 11}, {12, 20}})));
  EXPECT_NEAR(block.volume, 40 * 30 * 20 - 15 * 12 * 9 / 6.0, 1e-6);
}

TEST(Shapes, ACounterboreComesBackAsTwoHolesInAPlainBox) {
  const auto side = [](double middle, double width) {
    return rectangle({0, 0}, {width, 10}) +
           dashed(path({{middle - 5, 10}, {middle - 5, 6}, {middle + 5, 6}, {middle + 5, 10}}) +
                  uprights({middle - 3, middle + 3}, 0, 6));
  };
  const Strokes top = rectangle({0, 0}, {40, 30}) + ring({15, 12}, 5) + ring({15, 12}, 3);
  const Solution plate = only_solid(views(side(15, 40), top, side(12, 30)));
  EXPECT_NEAR(plate.volume, 12000 - kDisc * (25 * 4 + 9 * 6), 1e-6);
  EXPECT_EQ(plate.body.faces.size(), 12U);
  ASSERT_EQ(plate.holes.size(), 2U);
  EXPECT_EQ(plate.holes[0].radius, 3);
  EXPECT_NEAR(plate.holes[0].height, 6, 1e-9);
  EXPECT_EQ(plate.holes[1].radius, 5);
}

TEST(Shapes, TangentEdgesMayBeDrawnOrNot) {
  const Strokes front = rectangle({0, 0}, {40, 5});
  const Strokes top = path({{30, 0}, {0, 0}, {0, 20}, {30, 20}}) + bend({30, 10}, 10, -90, 180);
  const Strokes right = rectangle({0, 0}, {20, 5});
  for (const Strokes& tangent : {Strokes{}, uprights({30}, 0, 5)}) {
    const Solution tongue = only_solid(views(front + tangent, top, right));
    EXPECT_NEAR(tongue.volume, 5 * (600 + kDisc * 100 / 2), 1e-6);
    ASSERT_EQ(tongue.body.surfaces.size(), 1U);
    EXPECT_EQ(tongue.body.surfaces[0].kind, Surface::Kind::cylinder);
  }
}

TEST(Shapes, SlopesMayEndOnArcsThatAreGivenToSixDecimals) {
  // Tangents from the point (35, 10) touch the circle at 10/25 of its radius from the centre.
  const double rise = 9.165151;
  const Strokes top = path({{14, 10 + rise}, {35, 10}, {14, 10 - rise}}) +
                      bend({10, 10}, 10, 66.421822, 227.156356);
  const Solution drop = only_solid(
      views(rectangle({0, 0}, {35, 5}), top, rectangle({0, 0}, {20, 5}) + uprights({10}, 0, 5)));
  EXPECT_NEAR(drop.volume / (5 * (25 * rise + kPi * 100 * 227.156356 / 360)), 1, 0.003);
}

TEST(Shapes, ABoreLeavesAFaceWithoutASilhouetteWhereItGrazesAPocket) {
  // The pocket, 30 deep, holds all of the bore but a cap of 20 degrees each side of a diagonal.
  const Vec2 a = Vec2{20, 20} + drawing::unit_at(25 * kPi / 180) * 5;
  const Vec2 b{a.y, a.x};
  const double reach = a.x + a.y;
  const Strokes top = rectangle({0, 0}, {40, 40}) + ring({20, 20}, 5) +
                      path({a, {reach - 8, 8}, {8, 8}, {8, reach - 8}, b});
  const Strokes side =
      rectangle({0, 0}, {40, 40}) +
      dashed(uprights({15, 25}, 0, 10) + uprights({8, a.x, a.y, reach - 8}, 10, 40) +
             path({{8, 10}, {reach - 8, 10}}));
  const double cap = 12.5 * (40 * kPi / 180 - std::sin(40 * kPi / 180));
  const double air = kPi * 25 * 10 + 30 * ((reach - 16) * (reach - 16) / 2 + cap);
  EXPECT_NEAR((64000 - only_solid(views(side, top, side)).volume) / air, 1, 0.001);
}

TEST(Shapes, ASplineMayCompleteACircle) {
  std::vector<Vec2> half;
  for (int i = 0; i <= 60; ++i) half.push_back(Vec2{10, 10} + drawing::unit_at(kPi * i / 60) * 10);
  const Strokes top = Strokes{drawing::curve(half)} + bend({10, 10}, 10, 180, 180);
  const Strokes side = rectangle({0, 0}, {20, 7});
  EXPECT_NEAR(only_solid(views(side, top, side)).volume, kDisc * 100 * 7, 1e-6);
}

TEST(Shapes, ADrilledHoleEndsInACone) {
  const Strokes side =
      rectangle({0, 0}, {20, 20}) +
      dashed(path({{6, 20}, {6, 8}, {10, 5}, {14, 8}, {14, 20}}) + path({{6, 8}, {14, 8}}));
  const Solution block =
      only_solid(views(side, rectangle({0, 0}, {20, 20}) + ring({10, 10}, 4), side));
  EXPECT_NEAR(block.volume, 8000 - kDisc * 16 * (12 + 3 / 3.0), 1e-6);
  EXPECT_EQ(block.holes.size(), 2U);
}

TEST(Shapes, ADomeIsHalfASphere) {
  const Strokes side = path({{0, 0}, {20, 0}}) + bend({10, 0}, 10, 0, 180);
  const Solution dome = only_solid(views(side, ring({10, 10}, 10), side));
  EXPECT_NEAR(dome.volume / (2 * kPi * 1000 / 3), 1, 0.01);
  ASSERT_EQ(dome.body.surfaces.size(), 1U);
  EXPECT_EQ(dome.body.surfaces[0].kind, Surface::Kind::sphere);
}

TEST(Shapes, ARoundedRimIsATorus) {
  const Strokes side = path({{0, 6}, {0, 0}, {30, 0}, {30, 6}}) + path({{4, 10}, {26, 10}}) +
                       bend({4, 6}, 4, 90, 90) + bend({26, 6}, 4, 0, 90);
  const Solution disc = only_solid(views(side, ring({15, 15}, 15), side));
  const Solution with_tangent_circle =
      only_solid(views(side, ring({15, 15}, 15) + ring({15, 15}, 11), side));
  EXPECT_NEAR(with_tangent_circle.volume, disc.volume, 1e-6);
  // Pappus: the quarter circle's centroid lies 4r/3π beyond its centre.
  const double rim = kPi * 4 * kFullTurn * (11 + 16 / (3 * kPi));
  EXPECT_NEAR(disc.volume / (kPi * 225 * 6 + kPi * 121 * 4 + rim), 1, 0.005);
}

TEST(Shapes, EqualBoresThatCrossLeaveASteinmetzSolidOfAir) {
  const Strokes square = rectangle({0, 0}, {20, 20});
  Strokes top = path({{5, 5}, {15, 15}}) + path({{5, 15}, {15, 5}});
  for (const double at : {5, 15}) {
    top = top + uprights({at}, 0, 5) + uprights({at}, 15, 20) + path({{0, at}, {5, at}}) +
          path({{15, at}, {20, at}});
  }
  const Strokes side =
      square + ring({10, 10}, 5) + dashed(path({{0, 5}, {20, 5}}) + path({{0, 15}, {20, 15}}));
  const Reconstruction result = reconstruct({views(side, square + dashed(top), side)}, {});
  EXPECT_EQ(result.warnings, std::vector<std::string>{});
  EXPECT_NEAR((8000 - result.solutions[0].volume) / (2 * kPi * 25 * 20 - 16 * 125 / 3.0), 1, 0.005);
}

}  // namespace
}  // namespace kumiki::reconstruct
