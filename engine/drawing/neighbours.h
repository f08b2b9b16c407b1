#pragma once

#include <cstddef>
#include <utility>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

using Pair = std::pair<std::size_t, std::size_t>;

/// The pairs of strokes whose bounds come within `reach`, each pair once.
/// Throws the `bad-drawing` error where there are too many to be a drawing of one part.
std::vector<Pair> near_pairs(const std::vector<Stroke>& strokes, double reach);

/// The sets into which `links` join the numbers below `count`, each in ascending order.
std::vector<std::vector<std::size_t>> linked_sets(std::size_t count,
                                                  const std::vector<Pair>& links);

/// The nearest other stroke to one end of a stroke.
struct Gap {
  double width = Rect::kFar;
  std::size_t other = 0;
};

/// The gap at the start (2i) and the end (2i + 1) of each stroke i, where it is within `reach`.
/// A closed stroke has gaps of no width.
std::vector<Gap> end_gaps(const std::vector<Stroke>& strokes, double reach);

inline Vec2 end_of(const Stroke& stroke, std::size_t end) {
  return end % 2 == 0 ? stroke.from() : stroke.to();
}

}  // namespace kumiki::drawing
