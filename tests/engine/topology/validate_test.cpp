#include "topology/validate.h"

#include <gtest/gtest.h>

#include <algorithm>

#include "model/door/door.h"
#include "model/merge/embed_shape.h"
#include "model/shapes/solids.h"
#include "topology/adjacency.h"
#include "topology/shells.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

/// Two cubes that overlap at a corner, and a small one adrift inside the first.
Complex three_cubes() {
  Complex complex;
  Door door;
  const std::array<std::array<double, 2>, 3> cubes{{{10, 0}, {10, 5}, {1, 1}}};
  for (std::uint32_t i = 0; i < cubes.size(); ++i) {
    const auto [size, shift] = cubes[i];
    const Affine placement = translation({shift, shift, shift});
    embed_shape(complex, {i}, door.admit(complex, {i}, make_box({size, size, size}), placement),
                {});
    update_shells(complex);
  }
  return complex;
}

Vertex vertex_at(Complex& complex, const Vec3& position) {
  return make_vertex(complex, Point::on_grid(position));
}

void add_wire(Complex& complex, const Vec3& from, const Vec3& to) {
  const Vertex a = vertex_at(complex, from);
  const Vertex b = vertex_at(complex, to);
  make_wire(complex, a, b, Line(point_of(complex, a), point_of(complex, b)));
}

testing::AssertionResult finds(const Complex& complex, const std::string& words) {
  const std::string fault = validate(complex);
  return testing::AssertionResult(fault.find(words) != std::string::npos) << "found: " << fault;
}

TEST(Validate, AcceptsASoundComplex) {
  const Complex complex = three_cubes();
  EXPECT_EQ(validate(complex), "");
  EXPECT_EQ(complex.volumes.size(), 5U);
  EXPECT_EQ(complex.shells.size(), 6U);
}

TEST(Validate, FindsARadialCycleOutOfOrder) {
  Complex complex = three_cubes();
  for (const Edge edge : complex.edges) {
    std::vector<Coedge>& radial = complex[edge].radial;
    if (radial.size() == 4) std::swap(radial[1], radial[2]);
  }
  EXPECT_TRUE(finds(complex, "radial cycle out of order"));
}

TEST(Validate, FindsACavityInTheWrongVolume) {
  Complex complex = three_cubes();
  for (const Shell shell : complex.shells) {
    if (complex[shell].outer || complex[shell].volume == kOutside) continue;
    std::erase(complex[complex[shell].volume].shells, shell);
    complex[complex[shell].volume = kOutside].shells.push_back(shell);
  }
  EXPECT_TRUE(finds(complex, "lies in another volume"));
}

TEST(Validate, FindsAVertexThatItsFaceDoesNotKnow) {
  Complex complex = three_cubes();
  vertex_at(complex, {3, 3, 0});
  EXPECT_TRUE(finds(complex, "lies in a face"));
}

TEST(Validate, FindsAWireThroughAFace) {
  Complex complex = three_cubes();
  add_wire(complex, {3, 3, -1}, {3, 3, 1});
  EXPECT_TRUE(finds(complex, "pierces a face"));
}

TEST(Validate, FindsWiresThatCross) {
  Complex complex;
  add_wire(complex, {0, 0, 0}, {2, 2, 2});
  add_wire(complex, {2, 0, 1}, {0, 2, 1});
  EXPECT_TRUE(finds(complex, "crosses an edge"));
}

}  // namespace
}  // namespace kumiki
