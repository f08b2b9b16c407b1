#include <gtest/gtest.h>

#include <cmath>

#include "drawing/fit.h"
#include "drawing/hatching.h"
#include "drawing/sections.h"
#include "drawing/threads.h"
#include "reconstruct/faceting.h"
#include "reconstruct/views.h"

namespace kumiki::reconstruct {
namespace {

double disc(double radius) {
  return kSegments / 2.0 * std::sin(kFullTurn / kSegments) * radius * radius;
}

/// Makes the front view a section, hatched within the outlines.
drawing::Reading hatched(drawing::Reading reading, const Strokes& outlines) {
  reading.views[0].section = true;
  reading.views[0].hatching = drawing::hatch_lines(outlines);
  drawing::locate_cuts(reading.views, 1e-3);
  return reading;
}

Solution best_of(const drawing::Reading& reading) {
  return reconstruct({reading}, {}).solutions[0];
}

// A bush of radius 15 and height 20. Its bore of radius 5 has a groove of radius 9 from 8 to 12.
const Strokes kBushTop = ring({15, 15}, 15) + ring({15, 15}, 5);
const std::vector<Vec2> kBushWall{{20, 0}, {20, 8}, {24, 8}, {24, 12}, {20, 12}, {20, 20}};
const Strokes kBushRight = path(kBushWall) + path({{20, 20}, {30, 20}, {30, 0}, {20, 0}});
const double kBushVolume = 20 * disc(15) - 16 * disc(5) - 4 * disc(9);

TEST(Sections, AGrooveThatOnlyTheSectionShowsGoesAllTheWayRound) {
  const Strokes left =
      outline({{10, 0}, {10, 8}, {6, 8}, {6, 12}, {10, 12}, {10, 20}, {0, 20}, {0, 0}});
  const Strokes front = rectangle({0, 0}, {30, 20}) + rectangle({6, 8}, {24, 12}) +
                        uprights({10, 20}, 0, 8) + uprights({10, 20}, 12, 20);
  const drawing::Reading reading = hatched(views(front, kBushTop), left + kBushRight);
  ASSERT_EQ(reading.views[0].cut.size(), 1U);
  EXPECT_EQ(reading.views[0].cut[0].depth, 15);
  const Solution best = best_of(reading);
  EXPECT_NEAR(best.volume, kBushVolume, 1e-6);
  EXPECT_TRUE(best.unexplained.empty());
  EXPECT_EQ(best.holes.size(), 3U);
}

TEST(Sections, TheFloorOfARingShapedRecessGoesRoundItsHub) {
  const Strokes cut = outline({{0, 0},
                               {60, 0},
                               {60, 20},
                               {54, 20},
                               {54, 14},
                               {40, 14},
                               {40, 20},
                               {20, 20},
                               {20, 14},
                               {6, 14},
                               {6, 20},
                               {0, 20}});
  const Strokes front = rectangle({0, 0}, {60, 20}) + path({{6, 20}, {6, 14}, {20, 14}, {20, 20}}) +
                        path({{40, 20}, {40, 14}, {54, 14}, {54, 20}});
  const Strokes top = ring({30, 30}, 30) + ring({30, 30}, 24) + ring({30, 30}, 10);
  const Solution best = best_of(hatched(views(front, top, rectangle({0, 0}, {60, 20})), cut));
  EXPECT_NEAR(best.volume, 20 * disc(30) - 6 * (disc(24) - disc(10)), 1e-6);
  EXPECT_TRUE(best.unexplained.empty());
}

TEST(Sections, HalfASectionStandsForBothSides) {
  const Strokes front = rectangle({0, 0}, {30, 20}) + path({{15, 8}, {24, 8}, {24, 12}, {15, 12}}) +
                        uprights({20}, 0, 8) + uprights({20}, 12, 20);
  const Solution best = best_of(hatched(views(front, kBushTop), kBushRight));
  EXPECT_NEAR(best.volume, kBushVolume, 1e-6);
  EXPECT_TRUE(best.unexplained.empty());
}

// A plate of 60 by 40 by 12. The hole at (10, 10) is 7 deep.
const Strokes kPlate = rectangle({0, 0}, {60, 40}) + ring({10, 10}, 4);
const Strokes kBlindHole = path({{6, 12}, {6, 5}, {14, 5}, {14, 12}});

TEST(Sections, OneBlindHoleOfAPatternGivesTheDepthOfTheOthers) {
  const Strokes cut = kBlindHole + path({{14, 12}, {60, 12}, {60, 0}, {0, 0}, {0, 12}, {6, 12}});
  const Solution best = best_of(hatched(views(rectangle({0, 0}, {60, 12}) + kBlindHole,
                                              kPlate + ring({30, 30}, 4) + ring({50, 22}, 4)),
                                        cut));
  EXPECT_NEAR(best.volume, 60 * 40 * 12 - 3 * 7 * disc(4), 1e-6);
}

TEST(Sections, ACuttingPlaneMayStepFromHoleToHole) {
  const Strokes second = path({{42, 12}, {42, 3}, {54, 3}, {54, 12}});
  const Strokes cut = kBlindHole + second + path({{14, 12}, {42, 12}}) +
                      path({{54, 12}, {60, 12}, {60, 0}, {0, 0}, {0, 12}, {6, 12}});
  const drawing::Reading reading = hatched(
      views(rectangle({0, 0}, {60, 12}) + kBlindHole + second, kPlate + ring({48, 28}, 6)), cut);
  ASSERT_EQ(reading.views[0].cut.size(), 2U);
  const Solution best = best_of(reading);
  EXPECT_NEAR(best.volume, 60 * 40 * 12 - 7 * disc(4) - 9 * disc(6), 1e-6);
  EXPECT_TRUE(best.exact());
}

TEST(Sections, ARibIsNotHatched) {
  const std::vector<Vec2> angle{{0, 0}, {40, 0}, {40, 6}, {6, 6}, {6, 30}, {0, 30}};
  const Strokes top = rectangle({0, 0}, {40, 20}) + path({{6, 0}, {6, 20}}) +
                      path({{6, 8}, {30, 8}, {30, 12}, {6, 12}});
  const Strokes right = rectangle({0, 0}, {20, 30}) + path({{0, 6}, {20, 6}}) +
                        path({{8, 6}, {8, 24}, {12, 24}, {12, 6}});
  const Solution best = best_of(
      hatched(views(outline(angle) + path({{30, 6}, {6, 24}}), top, right), outline(angle)));
  EXPECT_NEAR(best.volume, 20 * (40 * 6 + 6 * 24) + 4 * 24 * 9, 1e-6);
  EXPECT_TRUE(best.has_rib);
  EXPECT_TRUE(best.exact());
}

const Strokes kNutSide = rectangle({0, 0}, {20, 10}) + dashed(uprights({5, 6, 14, 15}, 0, 10));
const Strokes kNutTop = rectangle({0, 0}, {20, 20}) + ring({10, 10}, 4);

TEST(Threads, ThreeQuartersOfACircleAndItsLinesAreSetAside) {
  drawing::Reading reading = views(kNutSide, kNutTop + bend({10, 10}, 5, 80, 280), kNutSide);
  EXPECT_EQ(drawing::find_threads(reading.views, 1e-3), 1U);
  const Solution best = best_of(reading);
  EXPECT_NEAR(best.volume, 10 * (400 - disc(4)), 1e-6);
  EXPECT_TRUE(best.exact());
}

TEST(Threads, TwoWholeCirclesAreOneBoreRatherThanALoosePin) {
  drawing::Reading reading = views(kNutSide, kNutTop + ring({10, 10}, 5), kNutSide);
  drawing::find_threads(reading.views, 1e-3);
  const Solution best = best_of(reading);
  EXPECT_NEAR(best.volume, 10 * (400 - disc(4)), 1e-6);
  EXPECT_TRUE(best.has_thread);
}

TEST(Threads, AThinTubeIsNoThread) {
  const Strokes side = rectangle({0, 0}, {10, 30}) + dashed(uprights({1, 9}, 0, 30));
  drawing::Reading reading = views(side, ring({5, 5}, 5) + ring({5, 5}, 4), side);
  drawing::find_threads(reading.views, 1e-3);
  const Solution best = best_of(reading);
  EXPECT_NEAR(best.volume, 30 * (disc(5) - disc(4)), 1e-6);
  EXPECT_FALSE(best.has_thread);
}

TEST(Guesses, ABoreAlongTheMissingViewIsRound) {
  const auto side = [](double size, double at) {
    return rectangle({0, 0}, {30, size}) +
           dashed(path({{0, at - 3}, {30, at - 3}}) + path({{0, at + 3}, {30, at + 3}}));
  };
  EXPECT_NEAR(best_of(views(side(20, 8), side(26, 15))).volume, 30 * (20 * 26 - disc(3)), 1e-6);
}

// A shaft of radius 10 along X. A hole 8 wide crosses it along Z, from x = 11 to 19.
const double kChord = std::sqrt(100.0 - 16);
const Strokes kShaftSide =
    path({{11, 0}, {0, 0}, {0, 20}, {11, 20}}) + path({{19, 0}, {40, 0}, {40, 20}, {19, 20}});
const Strokes kShaftEnd = ring({10, 10}, 10) + dashed(uprights({6, 14}, 10 - kChord, 10 + kChord));

/// The volume of that hole, from its length along X at each distance from the shaft's axis.
double cross_hole(double (*length_at)(double)) {
  constexpr int kSteps = 4000;
  double sum = 0;
  for (int i = 0; i < kSteps; ++i) {
    const double y = 8 * (i + 0.5) / kSteps - 4;
    sum += length_at(y) * 2 * std::sqrt(100 - y * y) * 8 / kSteps;
  }
  return sum;
}

TEST(Guesses, ABoreAcrossAShaftNeedsNoCircle) {
  Strokes side = kShaftSide + dashed(uprights({11, 19}, 0, 20));
  for (const double sign : {-1, 1}) {
    std::vector<Vec2> mouth;
    for (int i = 0; i <= 64; ++i) {
      const Vec2 rim = drawing::unit_at(kPi * i / 64) * 4;
      mouth.push_back({15 + rim.x, 10 + sign * std::sqrt(100 - rim.y * rim.y)});
    }
    side.push_back(drawing::curve(mouth));
  }
  const Solution best = best_of(views(side, {}, kShaftEnd));
  const double bore = cross_hole([](double y) { return 2 * std::sqrt(16 - y * y); });
  EXPECT_NEAR(best.volume, 40 * disc(10) - bore, bore / 100);
  EXPECT_TRUE(best.exact());
  ASSERT_EQ(best.holes.size(), 1U);
  EXPECT_NEAR(best.holes[0].radius, 4, 1e-9);
}

TEST(Guesses, AHoleAcrossAShaftIsSquareIfItsMouthIs) {
  Strokes side = kShaftSide + dashed(uprights({11, 19}, 10 - kChord, 10 + kChord));
  for (const double sign : {-1, 1}) {
    const double rim = 10 + sign * 10;
    const double floor = 10 + sign * kChord;
    side = side + path({{11, rim}, {11, floor}, {19, floor}, {19, rim}});
  }
  const Solution best = best_of(views(side, {}, kShaftEnd));
  const double slot = cross_hole([](double) { return 8.0; });
  EXPECT_NEAR(best.volume, 40 * disc(10) - slot, slot / 100);
  EXPECT_TRUE(best.exact());
}

TEST(Guesses, ACounterboreThatNoViewGivesADepthGetsOneAndAWarning) {
  const Strokes side = rectangle({0, 0}, {20, 12});
  const Reconstruction result = reconstruct(
      {views(side, rectangle({0, 0}, {20, 20}) + ring({10, 10}, 3) + ring({10, 10}, 6), side)}, {});
  EXPECT_TRUE(result.solutions[0].unexplained.empty());
  EXPECT_NEAR(result.solutions[0].volume, 400 * 12 - 3 * disc(3) - 9 * disc(6), 1e-6);
  EXPECT_NE(result.warnings.back().find("floor is a guess"), std::string::npos);
}

TEST(Shapes, AnInclinedBoreLeavesEllipsesAndIsFound) {
  // It has the radius 3, and rises at 45 degrees through a plate of 40 by 20 by 10.
  const double half = 3 * std::sqrt(2.0);
  const auto rim = [&](double x) {
    return Strokes{drawing::ellipse({x, 10}, {half, 0}, {0, 3}, 0, kFullTurn)};
  };
  const Strokes front =
      rectangle({0, 0}, {40, 10}) +
      dashed(path({{15 - half, 0}, {25 - half, 10}}) + path({{15 + half, 0}, {25 + half, 10}}));
  const Strokes top = rectangle({0, 0}, {40, 20}) + rim(25) +
                      dashed(rim(15) + path({{15, 7}, {25, 7}}) + path({{15, 13}, {25, 13}}));
  const Solution best =
      best_of(views(front, top, rectangle({0, 0}, {20, 10}) + dashed(uprights({7, 13}, 0, 10))));
  EXPECT_NEAR(best.volume, 8000 - 10 * std::sqrt(2.0) * disc(3), 1e-4);
  EXPECT_TRUE(best.exact());
}

TEST(Shapes, ABoreThatEndsOnASlopeIsAHoleOfItsOwn) {
  const Strokes front = outline({{0, 0}, {40, 0}, {40, 10}, {0, 30}}) +
                        dashed(uprights({16}, 0, 22) + uprights({24}, 0, 18));
  const Strokes right = rectangle({0, 0}, {20, 30}) + path({{0, 10}, {20, 10}}) +
                        dashed(uprights({6, 14}, 0, 20)) +
                        Strokes{drawing::ellipse({10, 20}, {4, 0}, {0, 2}, 0, kFullTurn)};
  for (const Strokes& top : {rectangle({0, 0}, {40, 20}) + ring({20, 10}, 4), Strokes{}}) {
    SCOPED_TRACE(top.empty() ? "without a plan" : "with a plan");
    const Solution best = best_of(views(front, top, right));
    ASSERT_EQ(best.holes.size(), 1U);
    EXPECT_EQ(best.body.faces.size(), 12U);
    EXPECT_NEAR(best.volume, 16000 - 20 * disc(4), 1e-5);
  }
}

}  // namespace
}  // namespace kumiki::reconstruct
