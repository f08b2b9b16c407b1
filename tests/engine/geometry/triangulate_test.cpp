#include "geometry/triangulate.h"

#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

#include "geometry/delaunay.h"

namespace kumiki {
namespace {

double area(const Region& region, const Triangle& triangle) {
  const auto corner = [&](int i) { return region.points[triangle[i]].position(); };
  return cross(corner(1) - corner(0), corner(2) - corner(0)).z / 2;
}

/// Random squares of a board. Corners touch, holes nest, and some inner sides stay as slits.
Region random_squares(unsigned seed, int& squares) {
  std::mt19937 random(seed);
  Region region;
  std::map<std::pair<int, int>, std::uint32_t> indices;
  const auto index = [&](int x, int y) {
    const auto [entry, added] = indices.try_emplace({x, y}, region.points.size());
    if (added) region.points.push_back(Point::on_grid({1.0 * x, 1.0 * y, 0}));
    return entry->second;
  };
  std::set<Segment> sides;
  for (int square = 0; square < 49; ++square) {
    if (random() % 4 == 0) continue;
    ++squares;
    const int x = square % 7;
    const int y = square / 7;
    const std::array loop{index(x, y), index(x + 1, y), index(x + 1, y + 1), index(x, y + 1)};
    for (int i = 0; i < 4; ++i) {
      const Segment side{loop[i], loop[(i + 1) % 4]};
      if (random() % 8 == 0 || sides.erase({side[1], side[0]}) == 0) sides.insert(side);
    }
  }
  region.segments.assign(sides.begin(), sides.end());
  return region;
}

void expect_tiling(const Region& region, const std::vector<Triangle>& triangles, double whole) {
  double sum = 0;
  std::set<Segment> sides;
  std::set<std::uint32_t> used;
  for (const Triangle& triangle : triangles) {
    EXPECT_GT(area(region, triangle), 0);
    sum += area(region, triangle);
    used.insert(triangle.begin(), triangle.end());
    for (int i = 0; i < 3; ++i)
      EXPECT_TRUE(sides.insert({triangle[i], triangle[(i + 1) % 3]}).second);
  }
  EXPECT_EQ(sum, whole);
  EXPECT_EQ(used.size(), region.points.size());
  for (const Segment& segment : region.segments) EXPECT_EQ(sides.erase(segment), 1U);
  for (const auto& [a, b] : sides) EXPECT_TRUE(sides.contains({b, a}));
}

TEST(Triangulate, TilesRegionsWithHolesSlitsAndPunctures) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    int squares = 0;
    const Region region = random_squares(seed, squares);
    std::vector<Triangle> triangles = triangulate(region, {0, 1});
    expect_tiling(region, triangles, squares);
    flip_to_delaunay(region, {0, 1}, triangles);
    expect_tiling(region, triangles, squares);
  }
}

TEST(Triangulate, FlippingTakesTheShortDiagonalOfAThinRhombus) {
  const Region rhombus{{Point::on_grid({0, -9, 0}), Point::on_grid({1, 0, 0}),
                        Point::on_grid({0, 9, 0}), Point::on_grid({-1, 0, 0})},
                       {{0, 1}, {1, 2}, {2, 3}, {3, 0}}};
  std::vector<Triangle> triangles{{0, 1, 2}, {2, 3, 0}};
  flip_to_delaunay(rhombus, {0, 1}, triangles);
  for (const Triangle& triangle : triangles) {
    const std::set<std::uint32_t> corners(triangle.begin(), triangle.end());
    EXPECT_TRUE(corners.contains(1) && corners.contains(3));
  }
}

}  // namespace
}  // namespace kumiki
