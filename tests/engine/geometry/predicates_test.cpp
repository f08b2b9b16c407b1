#include "geometry/predicates.h"

#include <gtest/gtest.h>

#include <random>

#include "geometry/winding.h"

namespace kumiki {
namespace {

Point at(double x, double y, double z) { return Point::on_grid({x, y, z}); }

/// One step of the grid, which is far below what floating point resolves at 100 m.
Point step_above(const Point& point) {
  const auto plane = [&](int axis, int steps) {
    return Plane(unit_axis(axis), point.grid_value(axis) + steps);
  };
  return {plane(0, 0), plane(1, 0), plane(2, 1)};
}

TEST(Predicates, OneGridStepCountsFarFromTheOrigin) {
  const Point a = at(90'000, 1, 90'000);
  const Point b = at(-90'000, 7, -90'000);
  const Point c = at(5, 90'000, 5);
  const Point on = at(80'000, -3, 80'000);
  const Point off = step_above(on);
  ASSERT_EQ(on.position(), off.position());
  const Plane diagonal = plane_through(a, b, c);
  EXPECT_EQ(side(diagonal, on), 0);
  EXPECT_EQ(side(diagonal, off), -1);
  EXPECT_TRUE(coplanar(a, b, c, on));
  EXPECT_FALSE(coplanar(a, b, c, off));
  EXPECT_EQ(compare(off, on, 2), 1);
  EXPECT_EQ(turn({0, 2}, b, a, on), 0);
  EXPECT_EQ(turn({0, 2}, b, a, off), 1);
}

TEST(Predicates, APointIsTheSameHoweverItIsConstructed) {
  std::mt19937 random(1);
  std::uniform_real_distribution<double> any(-500, 500);
  const auto point = [&] { return Point::on_grid({any(random), any(random), any(random)}); };
  for (int i = 0; i < 100; ++i) {
    const Point a = point();
    const Point b = point();
    const Plane cutter = plane_through(point(), point(), point());
    const Point by_corners(Line(a, b), cutter);
    const Point by_planes(plane_through(a, b, point()), plane_through(b, point(), a), cutter);
    EXPECT_TRUE(coincide(by_corners, by_planes));
    EXPECT_TRUE(by_corners.box().overlaps(by_planes.box()));
    EXPECT_TRUE(collinear(a, by_planes, b));
    EXPECT_EQ(between(a, by_planes, b), side(cutter, a) != side(cutter, b));
  }
}

TEST(Predicates, EqualPlanesFaceTheSameWay) {
  const Plane first = plane_through(at(3, 0, 0), at(0, 3, 0), at(0, 0, 3));
  const Plane second = plane_through(at(1, 1, 1), at(0, 3, 0), at(5, -1, -1.0));
  EXPECT_TRUE(coplanar(first, second));
  EXPECT_EQ(side(first, at(9, 9, 9)), side(second, at(9, 9, 9)));
  EXPECT_FALSE(coplanar(first, plane_through(at(3, 0, 0), at(0, 3, 0), step_above(at(0, 0, 3)))));
  EXPECT_FALSE(plane_through(at(0, 0, 0), at(1, 2, 3), at(2, 4, 6)));
}

TEST(Predicates, SegmentsCrossOnlyInsideBoth) {
  const Point a = at(0, 0, 0);
  const Point b = at(2, 2, 2);
  ASSERT_TRUE(segments_cross(a, b, at(2, 0, 1), at(0, 2, 1)));
  EXPECT_TRUE(coincide(Point(Line(a, b), Line(at(2, 0, 1), at(0, 2, 1))), at(1, 1, 1)));
  EXPECT_FALSE(segments_cross(a, b, at(2, 0, 1), step_above(at(0, 2, 1))));
  EXPECT_FALSE(segments_cross(a, b, at(1, 1, 1), at(0, 2, 1)));
  EXPECT_FALSE(segments_cross(a, b, at(1, 1, 1), at(3, 3, 3)));
}

TEST(Winding, AProbeOnTheOutlineLooksToItsLeft) {
  const std::array corners{at(0, 0, 0), at(2, 0, 0), at(2, 2, 0), at(0, 2, 0)};
  const auto count = [&](const Point& from, const Point& toward) {
    Winding winding({0, 1}, from, toward);
    for (int i = 0; i < 4; ++i) winding.add(corners[i], corners[(i + 1) % 4]);
    return winding.count();
  };
  for (int i = 0; i < 4; ++i) {
    EXPECT_EQ(count(corners[i], corners[(i + 1) % 4]), 1);
    EXPECT_EQ(count(corners[i], corners[(i + 2) % 4]), 1);
    EXPECT_EQ(count(corners[i], corners[(i + 3) % 4]), 0);
  }
}

}  // namespace
}  // namespace kumiki
