#include <gtest/gtest.h>

#include <cmath>

#include "exchange/brep/recover.h"
#include "exchange/parts.h"
#include "exchange/views/view.h"

namespace kumiki::exchange::views {
namespace {

using brep::kHalfTurn;

View from_above(const std::string& primitives) {
  const Part part = part_from(primitives);
  const brep::Boundary boundary = recover_boundary(part.skin);
  return project({part.skin, boundary, {}});
}

double length_of(const Arcs& arcs) {
  double sum = 0;
  for (const Arc& arc : arcs) {
    for (int i = 0; i < 4000; ++i)
      sum += length(arc.at_share((i + 1) / 4000.0) - arc.at_share(i / 4000.0));
  }
  return sum;
}

TEST(View, HidesALineExactlyBehindATrueCircle) {
  const View view = from_above(R"(
      {"id":"a","shape":"box","size":[20,20,1],"transform":[{"translate":[-10,3,0]}]},
      {"id":"b","shape":"sphere","radius":5,"segments":16,"transform":[{"translate":[0,0,9]}]})");
  ASSERT_EQ(view.hidden.size(), 1U);
  EXPECT_NEAR(length_of(view.hidden), 8, 1e-6);
  EXPECT_NEAR(length_of(view.visible), 72 + 10 * kHalfTurn, 1e-4);
}

TEST(View, DrawsTheFarRimOfALeaningRodHalfHidden) {
  const View view = from_above(
      R"({"id":"a","shape":"cylinder","radius":5,"height":40,"transform":[{"rotate":[60,0,25]}]})");
  const double ellipse = 24.22112055;  // Of half axes 5 and 2.5.
  ASSERT_EQ(view.hidden.size(), 1U);
  EXPECT_EQ(view.hidden[0].curve.kind, Curve::Kind::ellipse);
  EXPECT_NEAR(length_of(view.hidden), ellipse / 2, 1e-3);
  EXPECT_NEAR(length_of(view.visible), 1.5 * ellipse + 40 * std::sqrt(3), 1e-3);
}

TEST(View, ShowsARingFromTheSideWithItsInnerHalvesHidden) {
  const View view = from_above(
      R"({"id":"a","shape":"torus","radius":10,"tubeRadius":2,"segments":24,"transform":[{"rotate":[90,0,0]}]})");
  EXPECT_EQ(view.visible.size(), 4U);
  EXPECT_NEAR(length_of(view.visible), 40 + 4 * kHalfTurn, 1e-4);
  EXPECT_NEAR(length_of(view.hidden), 4 * kHalfTurn, 1e-4);
}

TEST(View, DrawsTheRimOfACrossHoleOnceAndAsItsCircle) {
  const View view = from_above(R"(
      {"id":"a","shape":"cylinder","radius":8,"height":20,"transform":[{"rotate":[0,90,0]}]},
      {"id":"b","op":"subtract","shape":"cylinder","radius":3,"height":20,"transform":[{"translate":[10,0,-10]}]})");
  EXPECT_EQ(view.visible.size(), 5U);
  EXPECT_TRUE(view.hidden.empty());
  EXPECT_NEAR(length_of(view.visible), 72 + 6 * kHalfTurn, 1e-4);
}

TEST(View, LeavesOutTangentEdgesAndTheFacetsOfAnOval) {
  const View rounded = from_above(R"({"id":"a","shape":"extrude","height":7,
      "profile":[[[0,0],[9,0],[9,2,0.414213562373095],[6,5],[0,5]]],"transform":[{"rotate":[90,0,0]}]})");
  EXPECT_NEAR(length_of(rounded.visible) + length_of(rounded.hidden), 32, 1e-6);
  const View oval = from_above(R"({"id":"a","shape":"cylinder","radius":2,"height":7,
      "transform":[{"scale":[2,1,1]},{"rotate":[90,0,0]}]})");
  EXPECT_NEAR(length_of(oval.visible) + length_of(oval.hidden), 30, 1e-6);
}

}  // namespace
}  // namespace kumiki::exchange::views
