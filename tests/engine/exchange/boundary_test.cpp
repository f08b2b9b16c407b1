#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>

#include "exchange/brep/recover.h"
#include "exchange/packed_part.h"
#include "exchange/parts.h"

namespace kumiki::brep {
namespace {

using exchange::part_from;

std::ptrdiff_t count_edges(const Boundary& boundary, Curve::Kind kind) {
  return std::count_if(boundary.edges.begin(), boundary.edges.end(),
                       [&](const BoundaryEdge& edge) { return edge.arc.curve.kind == kind; });
}

/// Each edge lies on both of its surfaces, and each loop closes.
void expect_sound(const Boundary& boundary) {
  EXPECT_EQ(boundary.unfitted, 0U);
  for (const BoundaryFace& face : boundary.faces) {
    for (const std::vector<EdgeUse>& loop : face.loops) {
      for (std::size_t i = 0; i < loop.size(); ++i) {
        EXPECT_LT(
            length(boundary.along(loop[i], 1) - boundary.along(loop[(i + 1) % loop.size()], 0)),
            1e-5);
        for (int k = 0; k < 37; ++k) {
          EXPECT_NEAR(face.surface.foot(boundary.along(loop[i], k / 37.0)).distance, 0, 1e-5);
        }
      }
    }
  }
}

TEST(Spline, HasTheSamePointsAsItsBSpline) {
  const Curve curve = spline_through({{0, 0, 0}, {1, 2, 0}, {4, 3, 1}, {5, 0, 2}, {9, 1, 1}}).curve;
  const std::vector<Vec3> controls = control_points(curve);
  const auto knot = [&](int i) { return curve.knots[std::clamp(i - 3, 0, 4)].place; };
  for (int span = 3; span < 7; ++span) {
    const double t = 0.3 * knot(span) + 0.7 * knot(span + 1);
    std::vector<Vec3> boor(controls.begin() + span - 3, controls.begin() + span + 1);
    for (int level = 1; level <= 3; ++level) {
      for (int j = 3; j >= level; --j) {
        const double low = knot(span - 3 + j);
        boor[j] = boor[j - 1] +
                  (boor[j] - boor[j - 1]) * ((t - low) / (knot(span + 1 + j - level) - low));
      }
    }
    EXPECT_LT(length(boor[3] - curve.at(t)), 1e-12);
  }
}

TEST(Boundary, FitsSplinesWhereUnequalRodsCross) {
  const Skin skin = part_from(R"(
      {"id":"a","shape":"cylinder","radius":8,"height":20,"segments":16},
      {"id":"b","op":"subtract","shape":"cylinder","radius":3,"height":20,"segments":12,
       "transform":[{"rotate":[0,90,0]},{"translate":[-10,2,10]}]})")
                        .skin;
  const Boundary boundary = recover_boundary(skin);
  expect_sound(boundary);
  EXPECT_EQ(count_edges(boundary, Curve::Kind::circle), 2);
  EXPECT_EQ(count_edges(boundary, Curve::Kind::spline), 2);
}

TEST(Boundary, CutsAConeInAnEllipse) {
  const Skin skin = part_from(R"(
      {"id":"a","shape":"cone","radius":10,"height":20,"segments":16},
      {"id":"b","op":"subtract","shape":"box","size":[40,40,40],
       "transform":[{"translate":[-20,-20,0]},{"rotate":[20,0,33]},{"translate":[0,0,10]}]})")
                        .skin;
  const Boundary boundary = recover_boundary(skin);
  expect_sound(boundary);
  EXPECT_EQ(boundary.edges.size(), 2U);
  EXPECT_EQ(count_edges(boundary, Curve::Kind::ellipse), 1);
}

TEST(Boundary, ClosesTheGapsBetweenABushAndABoreOfOtherFacets) {
  const Skin skin = part_from(R"(
      {"id":"a","shape":"cylinder","radius":9,"height":5,"segments":12},
      {"id":"b","op":"subtract","shape":"cylinder","radius":5,"height":5,"segments":16},
      {"id":"c","shape":"cylinder","radius":5,"height":5,"segments":12,"transform":[{"rotate":[0,0,7]}]})")
                        .skin;
  const Boundary boundary = recover_boundary(skin);
  expect_sound(boundary);
  ASSERT_EQ(boundary.bodies.size(), 1U);
  ASSERT_EQ(boundary.bodies[0].shells.size(), 1U);
  EXPECT_EQ(boundary.bodies[0].shells[0].size(), 3U);
}

TEST(Boundary, CutsOpenATorusWithARingAcrossItsEquator) {
  const Skin skin = exchange::unpacked(packed(part_from(R"(
      {"id":"a","shape":"torus","radius":10,"tubeRadius":4,"segments":16},
      {"id":"b","op":"subtract","shape":"sphere","radius":2,"segments":12,"transform":[{"translate":[14,1,0.5]}]})")))
                        .skin;
  const Boundary boundary = recover_boundary(skin, Seams::cut);
  expect_sound(boundary);
  for (const BoundaryFace& face : boundary.faces) EXPECT_EQ(face.loops.size(), 1U);
}

TEST(Boundary, DistrustsATagThatItsFacetsDoNotFollow) {
  const Skin skin = part_from(R"(
      {"id":"a","shape":"mesh","vertices":[[0,0,0],[9,0,0],[0,9,0],[0,0,9]],
       "faces":[[0,2,1],[0,1,3],[0,3,2],[1,2,3]],"faceSurfaces":[null,null,null,0],
       "surfaces":[{"type":"sphere","origin":[50,0,0],"radius":1}]})")
                        .skin;
  const Boundary boundary = recover_boundary(skin);
  EXPECT_EQ(boundary.unfitted, 1U);
  EXPECT_EQ(count_edges(boundary, Curve::Kind::line), 6);
}

}  // namespace
}  // namespace kumiki::brep
