#include "drawing/neighbours.h"

#include <numeric>

#include "geometry/error.h"

namespace kumiki::drawing {
namespace {

constexpr std::size_t kMaxPairs = 4000000;
constexpr std::size_t kMaxComparisons = 300000000;

}  // namespace

std::vector<Pair> near_pairs(const std::vector<Stroke>& strokes, double reach) {
  std::vector<std::pair<Rect, std::size_t>> boxes;
  boxes.reserve(strokes.size());
  for (const Stroke& stroke : strokes) {
    boxes.emplace_back(bounds(stroke).padded(reach / 2), boxes.size());
  }
  std::stable_sort(boxes.begin(), boxes.end(),
                   [](const auto& a, const auto& b) { return a.first.low.x < b.first.low.x; });
  std::vector<Pair> pairs;
  std::size_t comparisons = 0;
  for (auto a = boxes.begin(); a != boxes.end(); ++a) {
    for (auto b = a + 1; b != boxes.end() && b->first.low.x <= a->first.high.x; ++b) {
      if (a->first.overlaps(b->first)) pairs.emplace_back(a->second, b->second);
      ++comparisons;
    }
    if (pairs.size() > kMaxPairs || comparisons > kMaxComparisons) {
      throw Error("bad-drawing", "too many lines cross; export the views of one part only");
    }
  }
  return pairs;
}

std::vector<std::vector<std::size_t>> linked_sets(std::size_t count,
                                                  const std::vector<Pair>& links) {
  std::vector<std::size_t> parent(count);
  std::iota(parent.begin(), parent.end(), 0);
  const auto root = [&](std::size_t i) {
    while (parent[i] != i) i = parent[i] = parent[parent[i]];
    return i;
  };
  for (const auto& [a, b] : links) {
    const std::size_t joined = root(a);
    parent[joined] = root(b);
  }
  std::vector<std::vector<std::size_t>> sets(count);
  for (std::size_t i = 0; i < count; ++i) sets[root(i)].push_back(i);
  std::erase_if(sets, [](const auto& set) { return set.empty(); });
  return sets;
}

std::vector<Gap> end_gaps(const std::vector<Stroke>& strokes, double reach) {
  std::vector<Gap> gaps(2 * strokes.size());
  const auto measure = [&](std::size_t own, std::size_t other) {
    for (const std::size_t end : {2 * own, 2 * own + 1}) {
      const double width = distance(strokes[other], end_of(strokes[own], end));
      if (width <= reach && width < gaps[end].width) gaps[end] = {width, other};
    }
  };
  for (const auto& [a, b] : near_pairs(strokes, reach)) {
    measure(a, b);
    measure(b, a);
  }
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    if (strokes[i].from() == strokes[i].to()) gaps[2 * i] = gaps[2 * i + 1] = {0, i};
  }
  return gaps;
}

}  // namespace kumiki::drawing
