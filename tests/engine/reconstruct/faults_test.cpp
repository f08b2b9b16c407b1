#include <gtest/gtest.h>

#include "reconstruct/reconstruct.h"
#include "reconstruct/views.h"
#include "refusal.h"

namespace kumiki::reconstruct {
namespace {

// A block of 40 by 30 by 20, with a step of 15 by 8 cut from its upper right.
const Strokes kFront = outline({{0, 0}, {40, 0}, {40, 12}, {25, 12}, {25, 20}, {0, 20}});
const Strokes kTop = rectangle({0, 0}, {40, 30}) + uprights({25}, 0, 30);
const Strokes kRightOutline = rectangle({0, 0}, {30, 20});
const Strokes kStepLine = path({{0, 12}, {30, 12}});
constexpr double kVolume = 30 * (40 * 20 - 15 * 8);

double length_of(const std::vector<ViewLine>& lines) {
  double sum = 0;
  for (const ViewLine& line : lines) sum += length(drawing::curve(line.points));
  return sum;
}

TEST(Faults, AStrayLineIsReportedAndNothingElse) {
  const Reconstruction result =
      reconstruct({views(kFront, kTop + path({{0, 0}, {40, 30}}), kRightOutline + kStepLine)}, {});
  const Solution& best = result.solutions[0];
  EXPECT_NEAR(best.volume, kVolume, 1e-6);
  ASSERT_EQ(best.unexplained.size(), 1U);
  EXPECT_EQ(best.unexplained[0].view, 1U);
  EXPECT_NEAR(length_of(best.unexplained), 50, 1e-6);
  EXPECT_TRUE(best.assumed.empty());
  EXPECT_EQ(result.warnings.size(), 1U);
}

TEST(Faults, AStrayLineIsNotExplainedAwayByHiddenLinesThatWouldHaveBeenDrawn) {
  const Strokes hole = dashed(uprights({6, 14}, 0, 20));
  const Strokes stray = path({{25, 0}, {40, 30}});
  const Solution best = reconstruct({views(kFront + hole, kTop + ring({10, 10}, 4) + stray,
                                           kRightOutline + kStepLine + hole)},
                                    {})
                            .solutions[0];
  EXPECT_NEAR(length_of(best.unexplained), length(stray[0]), 1e-6);
  EXPECT_TRUE(best.assumed.empty());
}

TEST(Faults, AForgottenVisibleLineIsAssumed) {
  const Solution best = reconstruct({views(kFront, kTop, kRightOutline)}, {}).solutions[0];
  EXPECT_NEAR(best.volume, kVolume, 1e-6);
  EXPECT_TRUE(best.unexplained.empty());
  ASSERT_EQ(best.assumed.size(), 1U);
  EXPECT_FALSE(best.assumed[0].hidden);
  EXPECT_NEAR(length_of(best.assumed), 30, 1e-6);
}

TEST(Faults, WithoutHiddenLinesAHoleGoesThrough) {
  const Solution best =
      reconstruct({views(kFront, kTop + ring({10, 15}, 4), kRightOutline + kStepLine)}, {})
          .solutions[0];
  ASSERT_EQ(best.holes.size(), 1U);
  EXPECT_NEAR(best.holes[0].height, 20, 1e-9);
  EXPECT_TRUE(best.unexplained.empty());
  EXPECT_NEAR(length_of(best.assumed), 4 * 20, 1e-6);
  for (const ViewLine& line : best.assumed) EXPECT_TRUE(line.hidden);
}

TEST(Faults, WithoutHiddenLinesAHoleGoesThroughBothProngsOfAFork) {
  const Strokes front = rectangle({0, 0}, {40, 20}) + ring({30, 10}, 4);
  const Strokes top =
      outline({{0, 0}, {40, 0}, {40, 8}, {15, 8}, {15, 22}, {40, 22}, {40, 30}, {0, 30}});
  const Strokes right = rectangle({0, 0}, {30, 20}) + uprights({8, 22}, 0, 20);
  EXPECT_EQ(reconstruct({views(front, top, right)}, {}).solutions[0].holes.size(), 2U);
}

TEST(Faults, WithoutHiddenLinesABossOnTheFarSideIsRoundAllTheWay) {
  // A plate 4 thick, which hides a quarter of a boss 10 long at its corner.
  const Strokes front = path({{30, 20}, {30, 40}, {0, 40}, {0, 10}, {20, 10}}) +
                        Strokes{drawing::arc({30, 10}, 10, kPi, 1.5 * kPi)};
  const Strokes top = outline({{0, 0}, {40, 0}, {40, 10}, {20, 10}, {20, 4}, {0, 4}}) +
                      path({{20, 4}, {30, 4}, {30, 0}});
  const Strokes right =
      outline({{0, 0}, {10, 0}, {10, 20}, {4, 20}, {4, 40}, {0, 40}}) + path({{0, 20}, {4, 20}});
  const Solution best = reconstruct({views(front, top, right)}, {}).solutions[0];
  EXPECT_TRUE(best.unexplained.empty());
  const double volume = 4 * (900 - 25 * kPi) + 10 * 100 * kPi;
  EXPECT_NEAR(best.volume, volume, 0.003 * volume);
}

TEST(Faults, AWallMayRunOnUnderAnOverhangThatNoViewDraws) {
  const Strokes front = rectangle({0, 0}, {40, 20}) + dashed(path({{20, 20}, {15, 10}, {40, 10}}));
  const Strokes top = rectangle({0, 0}, {40, 30}) + path({{40, 10}, {20, 10}, {20, 20}, {40, 20}});
  const Solution best = reconstruct({views(front, top)}, {}).solutions[0];
  EXPECT_TRUE(best.unexplained.empty());
  EXPECT_NEAR(best.volume, 24000 - 10 * 10 * 22.5, 1e-6);
}

TEST(Faults, ADashedLineInPlainSightIsAFaultUnlessKindsAreIgnored) {
  const drawing::Reading reading = views(kFront, kTop, kRightOutline + dashed(kStepLine));
  EXPECT_NEAR(length_of(reconstruct({reading}, {}).solutions[0].unexplained), 30, 1e-6);
  Options options;
  options.line_kinds = false;
  EXPECT_TRUE(reconstruct({reading}, options).solutions[0].unexplained.empty());
}

// A blind bore of radius 4 and depth 14, with its hidden lines drawn solid.
const Strokes kBoreInFront = path({{6, 20}, {6, 6}, {14, 6}, {14, 20}});
const Strokes kBoreFromRight = path({{11, 20}, {11, 6}, {19, 6}, {19, 20}});

TEST(Faults, HiddenLinesMayAllBeDrawnSolid) {
  const Reconstruction result = reconstruct({views(kFront + kBoreInFront, kTop + ring({10, 15}, 4),
                                                   kRightOutline + kStepLine + kBoreFromRight)},
                                            {});
  const Solution& best = result.solutions[0];
  EXPECT_TRUE(best.exact());
  ASSERT_EQ(best.holes.size(), 1U);
  EXPECT_NEAR(best.holes[0].height, 14, 1e-9);
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_NE(result.warnings[0].find("drawn solid"), std::string::npos);
}

TEST(Faults, AStrayLineIsFoundAmongHiddenLinesThatAreDrawnSolid) {
  const Strokes stray = path({{25, 0}, {40, 30}});
  const Solution best = reconstruct({views(kFront + kBoreInFront, kTop + ring({10, 15}, 4) + stray,
                                           kRightOutline + kStepLine + kBoreFromRight)},
                                    {})
                            .solutions[0];
  EXPECT_NEAR(length_of(best.unexplained), length(stray[0]), 1e-6);
  EXPECT_TRUE(best.assumed.empty());
}

TEST(Faults, TheReadingThatASolidMatchesWinsOverAnEarlierOne) {
  const Reconstruction result = reconstruct({views(kFront, kTop, kRightOutline + dashed(kStepLine)),
                                             views(kFront, kTop, kRightOutline + kStepLine)},
                                            {});
  EXPECT_TRUE(result.solutions[0].exact());
}

TEST(Faults, TwoViewsGiveAPrismAndAWarning) {
  const Reconstruction result = reconstruct({views(kFront, kTop)}, {});
  EXPECT_NEAR(result.solutions[0].volume, kVolume, 1e-6);
  ASSERT_EQ(result.warnings.size(), 1U);
  EXPECT_NE(result.warnings[0].find("two views"), std::string::npos);
}

TEST(Faults, LinesThatEncloseNothingGiveNoSolid) {
  const Strokes corner = path({{0, 10}, {0, 0}, {10, 0}});
  EXPECT_TRUE(refuses([&] { reconstruct({views(corner, corner, corner)}, {}); }, "no-solid",
                      "outlines are closed"));
}

TEST(Faults, ASpentBudgetIsNotMistakenForAnImpossibleDrawing) {
  Options options;
  options.steps = 100;
  EXPECT_TRUE(refuses([&] { reconstruct({views(kFront, kTop)}, options); }, "too-complex",
                      "limit of work"));
}

}  // namespace
}  // namespace kumiki::reconstruct
