#include <gtest/gtest.h>

#include <numbers>

#include "figures.h"
#include "refusal.h"
#include "sketch/constraints/solve.h"
#include "sketch/edit/erase.h"
#include "sketch/edit/round_corner.h"
#include "sketch/edit/trim.h"

namespace kumiki::sketch {
namespace {

using std::numbers::pi;

/// 40 by 20, with nothing free. Its first constraint is the width.
Sketch held_plate() {
  using Type = Constraint::Type;
  Sketch sketch;
  add_rectangle(sketch, {}, {40, 20});
  sketch.constraints = {{Type::distance, {}, {0}, 40},
                        {Type::distance, {}, {1}, 20},
                        {Type::horizontal, {}, {0}},
                        {Type::horizontal, {}, {2}},
                        {Type::vertical, {}, {1}},
                        {Type::vertical, {}, {3}},
                        {Type::fixed, {0}}};
  return sketch;
}

double solved_area(const Sketch& sketch) {
  const Solution solution = solve(sketch);
  EXPECT_TRUE(solution.conflict.empty());
  const Profile profile = enclosure_of(solution.sketch).profile;
  EXPECT_EQ(profile.size(), 1U);
  return loop_area(profile.at(0));
}

TEST(Erasing, APointTakesItsCurvesAndTheirConstraints) {
  const Sketch rest = erased(held_plate(), {0}, {});
  EXPECT_EQ(rest.points, (std::vector<Vec3>{{40, 0}, {40, 20}, {0, 20}}));
  ASSERT_EQ(rest.curves.size(), 2U);
  EXPECT_EQ(rest.curves[1].points, (std::vector{1, 2}));
  EXPECT_EQ(rest.constraints.size(), 3U);
  EXPECT_EQ(solve(rest).freedom, 3);
  EXPECT_TRUE(erased(held_plate(), {}, {0, 1, 2, 3}).points.empty());
}

TEST(RoundCorners, KeepTheDimensionsToTheSharpCorners) {
  Sketch sketch = with_round_corners(held_plate(), {0, 1, 2, 3}, 5);
  EXPECT_EQ(solve(sketch).freedom, 0);
  EXPECT_NEAR(solved_area(sketch), 800 - 25 * (4 - pi), 1e-6);
  sketch.constraints[0].value = 70;
  EXPECT_NEAR(solved_area(sketch), 1400 - 25 * (4 - pi), 1e-6);
}

TEST(RoundCorners, LeaveEqualSidesEqual) {
  Sketch square = held_plate();
  square.constraints[1] = {Constraint::Type::equal, {}, {0, 1}};
  const Sketch sketch = with_round_corners(solve(square).sketch, {0}, 10);
  EXPECT_NEAR(solved_area(sketch), 1600 - 100 * (1 - pi / 4), 1e-6);
  EXPECT_EQ(solve(sketch).freedom, 0);
}

TEST(RoundCorners, RefuseARadiusThatDoesNotFitAndALooseEnd) {
  EXPECT_TRUE(refuses(
      [] {
        with_round_corners(held_plate(), {1, 2}, 11);
      },
      "invalid-shape", "too short"));
  EXPECT_TRUE(refuses([] { with_round_corners(erased(held_plate(), {}, {0}), {0}, 1); },
                      "invalid-shape", "two lines"));
}

TEST(Trimming, ACircleOnASideBecomesANotchThatFollowsTheSide) {
  Sketch sketch = held_plate();
  add_circle(sketch, {20, 20}, 5);
  sketch.constraints.push_back({Constraint::Type::coincident, {4}, {2}});
  sketch.constraints.push_back({Constraint::Type::radius, {}, {4}, 5});
  sketch = trimmed(trimmed(sketch, 4, {20, 26}), 2, {21, 20});
  EXPECT_NEAR(solved_area(sketch), 800 - 12.5 * pi, 1e-6);
  EXPECT_EQ(solve(sketch).freedom, 1);
  sketch.constraints[1].value = 30;
  EXPECT_NEAR(solved_area(sketch), 1200 - 12.5 * pi, 1e-6);
}

TEST(Trimming, TakesOvershootsBackToTheCorner) {
  Sketch sketch;
  add_line(sketch, {-5, 0}, {30, 0});
  add_line(sketch, {0, -5}, {0, 40});
  add_line(sketch, {30, 0}, {0, 40});
  sketch = trimmed(trimmed(sketch, 0, {-4, 0}), 1, {0, -4});
  EXPECT_TRUE(enclosure_of(sketch).loose_ends.empty());
  EXPECT_NEAR(solved_area(sketch), 600, 1e-9);
  EXPECT_EQ(trimmed(sketch, 2, {15, 20}).curves.size(), 2U);
}

TEST(Trimming, CutsACircleWhereLinesOnlyTouchIt) {
  Sketch sketch;
  add_rectangle(sketch, {}, {40, 20});
  add_circle(sketch, {30, 10}, 10);
  sketch = erased(sketch, {}, {1});
  sketch = trimmed(trimmed(trimmed(sketch, 3, {20, 10}), 0, {39, 0}), 1, {39, 20});
  EXPECT_TRUE(enclosure_of(sketch).loose_ends.empty());
  EXPECT_NEAR(solved_area(sketch), 600 + 50 * pi, 1e-6);
}

TEST(FreeSizes, NameOneOfEachSetThatChangesAlike) {
  Sketch sketch = held_plate();
  EXPECT_TRUE(solve(sketch).free_sizes.empty());
  sketch.constraints.erase(sketch.constraints.begin());
  add_circle(sketch, {20, 10}, 5);
  EXPECT_EQ(solve(sketch).free_sizes, (std::vector{0, 4}));
}

}  // namespace
}  // namespace kumiki::sketch
