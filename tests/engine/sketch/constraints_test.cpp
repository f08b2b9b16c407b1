#include <gtest/gtest.h>

#include <numbers>

#include "figures.h"
#include "sketch/constraints/solve.h"
#include "sketch/profile/from_profile.h"

namespace kumiki::sketch {
namespace {

using Type = Constraint::Type;
using Indices = std::vector<int>;

/// Its constraints are 0 to 3, for the bottom, right, top and left.
Sketch square_cornered() { return sketch_of({{{0, 0}, {40, 0}, {40, 20}, {0, 20}}}); }

Sketch with(Sketch sketch, const std::vector<Constraint>& more) {
  sketch.constraints.insert(sketch.constraints.end(), more.begin(), more.end());
  return sketch;
}

Sketch solved(const Sketch& sketch) {
  const Solution solution = solve(sketch);
  EXPECT_EQ(solution.conflict, Indices{});
  return solution.sketch;
}

Span curve_of(const Sketch& sketch, int curve) { return span_of(sketch, sketch.curves[curve]); }

TEST(Constraints, CountsAndNamesWhatIsStillFree) {
  Sketch sketch = square_cornered();
  EXPECT_EQ(solve(sketch).freedom, 4);
  sketch = with(sketch, {{Type::fixed, {0}}, {Type::distance, {}, {0}, 60}});
  const Solution partly = solve(sketch);
  EXPECT_EQ(partly.freedom, 1);
  EXPECT_EQ(partly.free_points, (Indices{2, 3}));
  EXPECT_EQ(partly.free_curves, (Indices{1, 2, 3}));
  const Solution fully = solve(with(sketch, {{Type::distance, {}, {1}, 25}}));
  EXPECT_EQ(fully.freedom, 0);
  EXPECT_EQ(fully.free_curves, Indices{});
  EXPECT_EQ(fully.sketch.points, (std::vector<Vec3>{{0, 0}, {60, 0}, {60, 25}, {0, 25}}));
}

TEST(Constraints, OneThatFollowsFromOthersTakesNoFreedom) {
  const Solution solution =
      solve(with(square_cornered(), {{Type::parallel, {}, {0, 2}}, {Type::equal, {}, {1, 3}}}));
  EXPECT_EQ(solution.conflict, Indices{});
  EXPECT_EQ(solution.freedom, 4);
}

TEST(Constraints, NamesJustThoseThatConflictAndMovesNothing) {
  const Sketch sketch = with(square_cornered(), {{Type::fixed, {0}},
                                                 {Type::distance, {}, {1}, 20},
                                                 {Type::width, {}, {0}, 40},
                                                 {Type::width, {}, {2}, 50}});
  const Solution solution = solve(sketch);
  EXPECT_EQ(solution.conflict, (Indices{1, 3, 6, 7}));
  EXPECT_EQ(solution.sketch.points, sketch.points);
}

TEST(Constraints, ShrinkingALineToNothingIsNoSolution) {
  EXPECT_EQ(solve(with(square_cornered(), {{Type::vertical, {}, {0}}})).conflict, (Indices{0, 4}));
}

TEST(Constraints, ATriangleCannotHaveOneSideLongerThanTheOthersTogether) {
  Sketch sketch;
  add_polygon(sketch, {{0, 0}, {30, 0}, {10, 20}});
  sketch = with(
      sketch,
      {{Type::horizontal, {}, {0}}, {Type::distance, {}, {1}, 30}, {Type::distance, {}, {2}, 40}});
  EXPECT_EQ(solve(with(sketch, {{Type::distance, {}, {0}, 80}})).conflict, (Indices{1, 2, 3}));
  EXPECT_NEAR(
      loop_area(enclosure_of(solved(with(sketch, {{Type::distance, {}, {0}, 50}}))).profile[0]),
      600, 1e-6);
}

TEST(Constraints, AnglesParallelsAndEqualSidesMakeARhombus) {
  Sketch sketch;
  add_polygon(sketch, {{0, 0}, {33, 2}, {41, 24}, {7, 19}});
  sketch = solved(with(sketch, {{Type::parallel, {}, {0, 2}},
                                {Type::parallel, {}, {1, 3}},
                                {Type::equal, {}, {0, 1}},
                                {Type::angle, {}, {0, 3}, 30},
                                {Type::distance, {}, {0}, 20}}));
  EXPECT_NEAR(loop_area(enclosure_of(sketch).profile[0]), 200, 1e-6);
  EXPECT_EQ(solve(sketch).freedom, 3);
}

TEST(Constraints, TurnsALineThatIsSquareToWhatIsAsked) {
  Sketch sketch;
  add_line(sketch, {0, 0}, {0, 10});
  add_line(sketch, {5, 0}, {5, 10});
  sketch = solved(with(sketch, {{Type::horizontal, {}, {0}}, {Type::perpendicular, {}, {0, 1}}}));
  EXPECT_EQ(sketch.points[0].y, sketch.points[1].y);
  EXPECT_NEAR(sketch.points[2].x, sketch.points[3].x, 1e-8);
  EXPECT_NEAR(curve_of(sketch, 0).size(), 10, 3);
}

TEST(Constraints, ASlotKeepsItsShapeThroughLargeChanges) {
  Sketch slot = with(sketch_of({{{0, -3}, {10, -3, 1}, {10, 3}, {0, 3, 1}}}),
                     {{Type::radius, {}, {1}, 3}, {Type::distance, {}, {0}, 10}});
  EXPECT_EQ(solve(slot).freedom, 2);
  for (const auto& [radius, run] : {std::pair{40.0, 10.0}, {0.5, 900.0}, {7.0, 1.0}}) {
    slot.constraints[slot.constraints.size() - 2].value = radius;
    slot.constraints.back().value = run;
    slot = solved(slot);
    EXPECT_NEAR(loop_area(enclosure_of(slot).profile.at(0)),
                radius * (2 * run + std::numbers::pi * radius), 1e-5);
  }
}

TEST(Constraints, TangentCirclesStayOnTheSideWhereTheyAreDrawn) {
  Sketch sketch;
  add_circle(sketch, {0, 0}, 20);
  add_circle(sketch, {9, 3}, 5);
  add_circle(sketch, {40, 0}, 6);
  add_line(sketch, {-30, -26}, {30, -24});
  sketch = solved(with(sketch, {{Type::fixed, {0}},
                                {Type::radius, {}, {0}, 20},
                                {Type::radius, {}, {1}, 4},
                                {Type::equal, {}, {1, 2}},
                                {Type::tangent, {}, {0, 1}},
                                {Type::tangent, {}, {0, 2}},
                                {Type::tangent, {}, {3, 0}},
                                {Type::horizontal, {}, {3}}}));
  EXPECT_NEAR(length(sketch.points[1]), 16, 1e-8);
  EXPECT_NEAR(length(sketch.points[2]), 24, 1e-8);
  EXPECT_NEAR(sketch.points[3].y, -20, 1e-8);
}

TEST(Constraints, PutsPointsOnPointsCurvesAndMidpoints) {
  Sketch sketch = with(square_cornered(), {{Type::fixed, {0}}, {Type::fixed, {2}}});
  add_circle(sketch, {12, 7}, 3);
  add_line(sketch, {13, 11}, {38, 3});
  sketch = solved(with(sketch, {{Type::distance, {4}, {3}, 10},
                                {Type::distance, {4}, {0}, 8},
                                {Type::radius, {}, {4}, 3},
                                {Type::coincident, {5}, {4}},
                                {Type::vertical, {4, 5}},
                                {Type::midpoint, {6}, {1}}}));
  EXPECT_EQ(sketch.points[4], (Vec3{10, 8}));
  EXPECT_EQ(sketch.points[5], (Vec3{10, 11}));
  EXPECT_EQ(sketch.points[6], (Vec3{40, 10}));
}

TEST(Constraints, APullMovesOnlyWhatItMustAndWhatItMay) {
  EXPECT_EQ(solve(square_cornered(), {{2, -1, {55, 31}}}).sketch.points,
            (std::vector<Vec3>{{0, 0}, {55, 0}, {55, 31}, {0, 31}}));
  const Sketch held = with(square_cornered(), {{Type::fixed, {0}}, {Type::distance, {}, {0}, 40}});
  EXPECT_EQ(solve(held, {{2, -1, {55, 31}}}).sketch.points[2], (Vec3{40, 31}));

  Sketch arm;
  add_line(arm, {0, 0}, {10, 0});
  arm = with(arm, {{Type::fixed, {0}}, {Type::distance, {}, {0}, 10}});
  EXPECT_LT(length(solve(arm, {{1, -1, {30, 40}}}).sketch.points[1] - Vec3{6, 8}), 0.05);
}

TEST(Constraints, SolvesAStaircaseOfTwoHundredDimensions) {
  Sketch stairs;
  stairs.constraints.push_back({Type::fixed, {add_point(stairs, {})}});
  for (int i = 0; i < 200; ++i) {
    stairs.curves.push_back(
        {Curve::Type::line, {i, add_point(stairs, stairs.points[i] + unit_axis(i % 2) * 7)}});
    stairs = with(stairs, {{i % 2 == 0 ? Type::horizontal : Type::vertical, {}, {i}},
                           {Type::distance, {}, {i}, 3}});
  }
  const Solution solution = solve(stairs);
  EXPECT_EQ(solution.freedom, 0);
  EXPECT_EQ(solution.sketch.points.back(), (Vec3{300, 300}));
}

}  // namespace
}  // namespace kumiki::sketch
