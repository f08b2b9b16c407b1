#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "model/facet_measures.h"
#include "model/shapes/solids.h"
#include "model/shapes/sweep.h"
#include "model/shapes/wire.h"
#include "refusal.h"

namespace kumiki {
namespace {

constexpr double kPi = std::numbers::pi;

double polygon_area(double radius, int sides) {
  return sides * radius * radius * std::sin(2 * kPi / sides) / 2;
}

double distance_to(const Surface& surface, const Vec3& point) {
  const Vec3 offset = point - surface.origin;
  const double along = dot(offset, surface.axis);
  const double across = length(offset - surface.axis * along);
  switch (surface.kind) {
    case Surface::Kind::cylinder:
      return across - surface.radius;
    case Surface::Kind::cone:
      return across - along * std::tan(surface.half_angle * kPi / 180);
    case Surface::Kind::sphere:
      return length(offset) - surface.radius;
    case Surface::Kind::torus:
      return std::hypot(across - surface.radius, along) - surface.tube_radius;
    case Surface::Kind::plane:
      break;
  }
  return 0;
}

void expect_solid(const Polyhedron& solid, double volume, double within = 1e-9) {
  EXPECT_TRUE(is_watertight(solid));
  EXPECT_NEAR(enclosed_volume(solid), volume, within);
  for (const Facet& facet : solid.facets) {
    for (const std::uint32_t corner : facet.loops[0]) {
      ASSERT_NEAR(distance_to(solid.surfaces[facet.surface], solid.corners[corner]), 0, 1e-9);
    }
  }
}

std::vector<Surface::Kind> curved_kinds(const Polyhedron& solid) {
  std::vector<Surface::Kind> kinds;
  for (const Surface& surface : solid.surfaces) {
    if (surface.curved()) kinds.push_back(surface.kind);
  }
  return kinds;
}

TEST(Shapes, FlatSolidsAreClosedAndFaceOutward) {
  expect_solid(make_box({2, 3, 4}), 24);
  expect_solid(make_wedge({2, 3, 4}), 12);
  expect_solid(make_tetrahedron({2, 3, 4}), 4);
}

TEST(Shapes, WedgeIsATriangleInXZ) {
  const Polyhedron wedge = make_wedge({2, 3, 4});
  EXPECT_TRUE(has_corner(wedge, {2, 3, 0}));
  EXPECT_TRUE(has_corner(wedge, {0, 3, 4}));
  EXPECT_FALSE(has_corner(wedge, {2, 0, 4}));
}

TEST(Shapes, CylinderIsAPrismWithItsFirstCornerOnX) {
  for (const int sides : {3, 7, 48}) {
    const Polyhedron cylinder = make_cylinder(5, 2, sides);
    expect_solid(cylinder, polygon_area(5, sides) * 2);
    EXPECT_EQ(cylinder.facets.size(), sides + 2U);
    EXPECT_TRUE(has_corner(cylinder, {5, 0, 0}));
    EXPECT_EQ(curved_kinds(cylinder), std::vector{Surface::Kind::cylinder});
  }
}

TEST(Shapes, ConeMayNarrowWidenOrStandOnItsTip) {
  for (const auto& [base, top] : {std::pair{4.0, 0.0}, {4, 2}, {2, 4}, {0, 4}, {3, 3}}) {
    const Polyhedron cone = make_cone(base, top, 6, 16);
    expect_solid(cone, polygon_area(1, 16) * (base * base + base * top + top * top) * 6 / 3);
    EXPECT_EQ(curved_kinds(cone).size(), 1U);
  }
}

TEST(Shapes, SphereOfFourSegmentsIsAnOctahedron) { expect_solid(make_sphere(3, 4), 36); }

TEST(Shapes, SphereApproachesTheBall) {
  const double ball = 4 * kPi * 27 / 3;
  for (const int segments : {48, 55}) {
    const Polyhedron sphere = make_sphere(3, segments);
    expect_solid(sphere, ball, 0.008 * ball);
    EXPECT_EQ(curved_kinds(sphere), std::vector{Surface::Kind::sphere});
  }
}

TEST(Shapes, TorusFollowsPappusEvenWhenItTouchesTheAxis) {
  for (const double tube : {3.0, 10.0}) {
    const Polyhedron torus = make_torus(10, tube, 12);
    expect_solid(torus, polygon_area(tube, 12) * 2 * 10 * polygon_area(1, 12));
    EXPECT_EQ(curved_kinds(torus), std::vector{Surface::Kind::torus});
  }
}

TEST(Extrude, SlotReachesItsQuadrantPoints) {
  const Profile slot{{{0, -3}, {10, -3, 1}, {10, 3}, {0, 3, 1}}};
  const Polyhedron solid = extrude(facet_profile(slot, 48), 2);
  expect_solid(solid, (60 + polygon_area(3, 48)) * 2);
  EXPECT_TRUE(has_corner(solid, {13, 0, 0}));
  EXPECT_TRUE(has_corner(solid, {-3, 0, 2}));
}

TEST(Extrude, ArcsShareTheCornersOfACoaxialCylinder) {
  // The arcs end at no facet angle, and run clockwise.
  const Profile disc{{{3, 4, -1}, {-3, -4, -1}}};
  for (const int segments : {24, 55}) {
    const Polyhedron solid = extrude(facet_profile(disc, segments), 1);
    for (const Vec3& corner : make_cylinder(5, 1, segments).corners) {
      EXPECT_TRUE(has_corner(solid, corner));
    }
    EXPECT_EQ(curved_kinds(solid).size(), 1U);
  }
}

TEST(Extrude, NegativeBulgeCutsInward) {
  const Profile bitten{{{0, 0}, {10, 0, -1}, {10, 4}, {0, 4}}};
  expect_solid(extrude(facet_profile(bitten, 48), 1), 40 - polygon_area(2, 48) / 2);
}

TEST(Extrude, RepeatedPointsAreDropped) {
  const Profile closed{{{0, 0}, {4, 0}, {4, 0}, {0, 3}, {0, 0}}};
  EXPECT_EQ(extrude(facet_profile(closed, 48), 1).facets.size(), 5U);
}

TEST(Extrude, ThinLensKeepsItsThickness) {
  const Profile lens{{{0, 0, 0.01}, {10, 1, 0.01}}};
  // Each half is a triangle on the chord, as high as the bulge times half the chord.
  expect_solid(extrude(facet_profile(lens, 8), 1), 101 * 0.01 / 2);
}

TEST(Extrude, LoopOnOneLineIsRefused) {
  const Profile profile{{{0, 0}, {4, 0}, {0, 3}}, {{0, 0}, {1, 1}, {2, 2}}};
  EXPECT_TRUE(refuses([&] { facet_profile(profile, 48); }, "invalid-shape", "profile[1]"));
}

TEST(Revolve, FlatRingIsOneFacet) {
  const Polyhedron tube = revolve(facet_profile({{{2, 0}, {5, 0}, {5, 1}, {2, 1}}}, 16), 360, 16);
  expect_solid(tube, polygon_area(5, 16) - polygon_area(2, 16));
  EXPECT_EQ(tube.facets.size(), 2 * 16 + 2U);
}

TEST(Revolve, PartTurnOnTheAxisRunsTowardY) {
  const Outline outline = facet_profile({{{0, 0}, {8, 0}, {8, 5}, {0, 5}, {0, 2}}}, 48);
  const Polyhedron quarter = revolve(outline, 90, 48);
  expect_solid(quarter, polygon_area(8, 48) * 5 / 4);
  EXPECT_TRUE(has_corner(quarter, {0, 8, 5}));
  expect_solid(revolve(outline, 360, 48), polygon_area(8, 48) * 5);
  expect_solid(revolve(outline, 1, 48), 32 * std::sin(kPi / 180) * 5);
}

TEST(Revolve, ArcsGiveToriAndSpheres) {
  const double quarter = std::tan(kPi / 8);
  const Profile knob{{{0, 0}, {5, 0, quarter}, {6, 1}, {6, 4, quarter}, {0, 10}}};
  const Polyhedron solid = revolve(facet_profile(knob, 96), 360, 96);
  const double rounded_foot = kPi * 25 + 2 * kPi * (5 + 4 / (3 * kPi)) * kPi / 4;
  expect_solid(solid, rounded_foot + kPi * 36 * 3 + 2 * kPi * 216 / 3, 1.5);
  using Kind = Surface::Kind;
  EXPECT_EQ(curved_kinds(solid), (std::vector{Kind::torus, Kind::cylinder, Kind::sphere}));
}

TEST(Revolve, ArcAcrossTheAxisIsRefused) {
  const Outline outline = facet_profile({{{1, 0}, {5, 0}, {5, 8}, {1, 8, 1}}}, 48);
  EXPECT_TRUE(refuses([&] { revolve(outline, 360, 48); }, "invalid-shape", "crosses the axis"));
}

TEST(Revolve, TooManyFacetsAreRefusedBeforeTheyAreMade) {
  EXPECT_TRUE(refuses([] { make_torus(10, 1, 4096); }, "limit-exceeded", "fewer segments"));
}

TEST(Wire, ClosesOnItsFirstPointAndSkipsRepeats) {
  const Polyhedron wire = make_wire({{0, 0, 0}, {1, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 1e-9, 0}});
  EXPECT_EQ(wire.corners.size(), 3U);
  ASSERT_EQ(wire.wires.size(), 3U);
  EXPECT_EQ(wire.wires.back()[1], wire.wires.front()[0]);
}

TEST(Wire, WithoutLengthIsRefused) {
  EXPECT_TRUE(refuses([] { make_wire({{1, 2, 3}, {1, 2, 3}}); }, "invalid-shape", "point"));
}

}  // namespace
}  // namespace kumiki
