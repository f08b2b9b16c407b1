#include "exchange/stl_writer.h"

#include <gtest/gtest.h>

#include <cstring>

#include "refusal.h"

namespace kumiki {
namespace {

TEST(StlWriter, TriangleHasItsNormalAndCornersInOrder) {
  Mesh mesh;
  mesh.positions = {{0, 0, 1.5}, {0, 2, 1.5}, {3, 0, 1.5}};
  mesh.triangles = {{0, 1, 2}};
  const std::vector<std::uint8_t> bytes = write_stl(mesh);
  ASSERT_EQ(bytes.size(), 134U);
  EXPECT_NE(std::string(bytes.begin(), bytes.begin() + 5), "solid");
  EXPECT_EQ(std::vector<int>(bytes.begin() + 80, bytes.begin() + 84), (std::vector{1, 0, 0, 0}));
  std::array<float, 12> numbers{};
  std::memcpy(numbers.data(), &bytes[84], sizeof numbers);
  EXPECT_EQ(numbers, (std::array<float, 12>{0, 0, -1, 0, 0, 1.5, 0, 2, 1.5, 3, 0, 1.5}));
}

TEST(StlWriter, TriangleThatRoundsToALineIsLeftOut) {
  Mesh mesh;
  mesh.positions = {{100, 0, 0}, {100 + 1e-7, 0, 0}, {0, 1, 0}, {0, 0, 0}};
  mesh.triangles = {{0, 1, 2}, {0, 2, 3}};
  EXPECT_EQ(write_stl(mesh).size(), 134U);
}

TEST(StlWriter, EmptyMeshIsRefused) {
  EXPECT_TRUE(refuses([] { write_stl({}); }, "no-solid", "no faces"));
}

}  // namespace
}  // namespace kumiki
