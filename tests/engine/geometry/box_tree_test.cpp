#include "geometry/box_tree.h"

#include <gtest/gtest.h>

#include <map>
#include <random>
#include <set>

namespace kumiki {
namespace {

std::set<std::uint32_t> search(const BoxTree& tree, const Box& box, int& visits) {
  std::set<std::uint32_t> found;
  const auto accept = [&](const Box& other) {
    ++visits;
    return box.overlaps(other);
  };
  tree.search(accept, [&](std::uint32_t item) { found.insert(item); });
  std::set<std::uint32_t> overlapping;
  tree.for_each_overlapping(box, [&](std::uint32_t item) { overlapping.insert(item); });
  EXPECT_EQ(overlapping, found);
  return found;
}

TEST(BoxTree, FindsWhatAPlainScanFindsWhileBoxesComeAndGo) {
  std::mt19937 random(1);
  const auto vector = [&](int limit) {
    return Vec3{1.0 * (random() % limit), 1.0 * (random() % limit), 1.0 * (random() % limit)};
  };
  const auto box = [&] {
    const Vec3 low = vector(20);
    return Box{low, low + vector(6)};
  };
  BoxTree tree;
  std::map<std::uint32_t, Box> plain;
  for (int i = 0; i < 2000; ++i) {
    const std::uint32_t item = random() % 300;
    if (random() % 3 == 0 && plain.erase(item) > 0) {
      tree.erase(item);
    } else {
      tree.set(item, plain[item] = box());
    }
    const Box query = box();
    std::set<std::uint32_t> expected;
    for (const auto& [other, held] : plain) {
      if (query.overlaps(held)) expected.insert(other);
    }
    int visits = 0;
    ASSERT_EQ(search(tree, query, visits), expected);
  }
}

TEST(BoxTree, TellsApartWhatSinglePrecisionCannot) {
  for (const double start : {0.1, -99'999.7, 1e-60, 1e40, -1e40}) {
    const auto spot = [&](int i) {
      const double x = start * (1 + i * 1e-12);
      return Box{{x, 0, 0}, {x, 0, 0}};
    };
    BoxTree tree;
    for (std::uint32_t i = 0; i < 100; ++i) tree.set(i, spot(i));
    int visits = 0;
    for (std::uint32_t i = 0; i < 100; ++i) EXPECT_EQ(search(tree, spot(i), visits), std::set{i});
    for (std::uint32_t i = 0; i < 100; ++i) tree.erase(i);
    EXPECT_TRUE(search(tree, spot(0), visits).empty());
    tree.set(7, spot(0));
    EXPECT_EQ(search(tree, spot(0), visits), std::set{7U});
  }
}

TEST(BoxTree, StaysShallowWhenBoxesArriveInOrder) {
  BoxTree tree;
  for (std::uint32_t i = 0; i < 20'000; ++i) tree.set(i, {{1.0 * i, 0, 0}, {i + 0.5, 1, 1}});
  for (const double x : {0.0, 9'999.0, 19'999.0}) {
    int visits = 0;
    EXPECT_EQ(search(tree, {{x, 0, 0}, {x, 0, 0}}, visits).size(), 1U);
    EXPECT_LT(visits, 100);
  }
}

}  // namespace
}  // namespace kumiki
