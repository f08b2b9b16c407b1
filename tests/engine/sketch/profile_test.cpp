#include <gtest/gtest.h>

#include <algorithm>
#include <numbers>

#include "figures.h"
#include "model/model.h"
#include "model/shapes/sweep.h"
#include "sketch/profile/from_profile.h"
#include "sketch/profile/guides.h"
#include "sketch/profile/snap.h"

namespace kumiki::sketch {
namespace {

using std::numbers::pi;

void expect_areas(const Sketch& sketch, const std::vector<double>& largest_first) {
  std::vector<double> areas;
  for (const auto& loop : enclosure_of(sketch).profile) areas.push_back(loop_area(loop));
  std::sort(areas.rbegin(), areas.rend());
  ASSERT_EQ(areas.size(), largest_first.size());
  for (std::size_t i = 0; i < areas.size(); ++i) EXPECT_NEAR(areas[i], largest_first[i], 1e-6);
}

TEST(Enclosure, ShapesThatCrossOrShareASideMerge) {
  Sketch sketch;
  add_rectangle(sketch, {0, 10}, {30, 20});
  add_rectangle(sketch, {10, 0}, {20, 30});
  expect_areas(sketch, {500});
  add_rectangle(sketch, {30, 15}, {40, 20});
  add_circle(sketch, {0, 15}, 5);
  expect_areas(sketch, {550 + 12.5 * pi});
}

TEST(Enclosure, AShapeInsideAnotherIsAHoleEvenIfItTouchesOrIsTiedToIt) {
  Sketch sketch;
  add_rectangle(sketch, {0, 0}, {40, 10});
  add_circle(sketch, {8, 5}, 5);
  add_circle(sketch, {30, 5}, 2);
  add_line(sketch, {32, 5}, {40, 5});
  expect_areas(sketch, {400, 25 * pi, 4 * pi});
  EXPECT_EQ(enclosure_of(sketch).unused, std::vector<int>{6});
}

TEST(Enclosure, TwoCirclesAndTheirTangentsMakeALink) {
  Sketch sketch;
  add_circle(sketch, {0, 0}, 5);
  add_circle(sketch, {30, 0}, 5);
  for (const double y : {-5.0, 5.0}) add_line(sketch, {0, y}, {30, y});
  expect_areas(sketch, {300 + 25 * pi});
  EXPECT_EQ(enclosure_of(sketch).profile[0].size(), 4U);
}

TEST(Enclosure, LinesThatOvershootEncloseWhatLiesBetweenThem) {
  Sketch sketch;
  for (const double at : {0.0, 10.0}) {
    add_line(sketch, {-3, at}, {13, at});
    add_line(sketch, {at, -3}, {at, 13});
  }
  expect_areas(sketch, {100});
  EXPECT_EQ(enclosure_of(sketch).loose_ends.size(), 8U);
  sketch.curves[0].construction = true;
  expect_areas(sketch, {});
}

TEST(SketchOfAProfile, DrawsItWithWholeCirclesAndNoticesAHandEdit) {
  Profile profile{{{0, 0}, {40, 0, 0.5}, {40, 20}, {0, 20, -0.25}}, {{22, 10, 1}, {18, 10, 1}}};
  const Sketch sketch = sketch_of(profile);
  EXPECT_EQ(sketch.curves.back().type, Curve::Type::circle);
  expect_areas(sketch, {loop_area(profile[0]), 4 * pi});
  EXPECT_TRUE(draws(sketch, profile));
  profile[0][1].x = 40.001;
  EXPECT_FALSE(draws(sketch, profile));
}

TEST(Snap, PrefersPointsThenMidpointsThenCurvesThenTheGrid) {
  Sketch sketch;
  add_rectangle(sketch, {3, 3}, {43.5, 23});
  const auto at = [&](const Vec3& pointer) { return snap(sketch, {}, pointer, {1, 5}); };
  EXPECT_EQ(at({43, 22.6}).point, 2);
  EXPECT_EQ(at({23, 3.4}).at, (Vec3{23.25, 3}));
  EXPECT_EQ(at({11, 3.4}).at, (Vec3{10, 3}));
  EXPECT_EQ(at({11, 3.4}).curves, std::vector<int>{0});
  EXPECT_EQ(at({11, 13.4}).at, (Vec3{10, 15}));
  EXPECT_EQ(at({0.4, 0.3}).kind, Snap::Kind::origin);
  EXPECT_EQ(snap(sketch, {}, {61, 23.6}, {1, 5, Vec3{43.5, 23}}).at, (Vec3{60, 23}));
}

TEST(Guides, GiveAFacesCornersAndTheTrueCircleOfItsBore) {
  Model model;
  Step step;
  const Profile plate{{{0, 0}, {40, 0, 1}, {40, 20}, {0, 20}}, {{14.5, 7, 1}, {8.5, 7, 1}}};
  step.primitive = model.merge(extrude(facet_profile(plate, 24), 8));
  model.select({step});
  const Sketch guides = guides_of(model.mesh(), translation({0, 0, -8}));
  EXPECT_EQ(guides.curves.size(), 5U);
  EXPECT_TRUE(draws(guides, plate));
  const Snap centre = snap({}, guides, {11, 7.3}, {1, 5});
  EXPECT_TRUE(centre.guide);
  EXPECT_EQ(centre.at, (Vec3{11.5, 7}));
}

}  // namespace
}  // namespace kumiki::sketch
