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
