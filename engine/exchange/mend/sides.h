#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "exchange/part.h"
#include "model/shapes/polygon.h"

namespace kumiki::exchange {

/// One use of an edge by a face.
struct FaceSide {
  Index low = 0;
  Index high = 0;
  Index face = 0;
  bool rising = false;  ///< Whether it runs from `low` to `high`.
};

/// Calls `visit(first, count)` with the sides of each edge of some faces.
template <class Visit>
void for_each_edge(const std::vector<Polygon>& faces, const Indices& chosen, const Visit& visit) {
  std::vector<FaceSide> sides;
  for (const Index face : chosen) {
    const Polygon& corners = faces[face];
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Index from = corners[i];
      const Index to = corners[(i + 1) % corners.size()];
      sides.push_back({std::min(from, to), std::max(from, to), face, from < to});
    }
  }
  const auto key = [](const FaceSide& side) { return std::uint64_t{side.low} << 32U | side.high; };
  std::sort(sides.begin(), sides.end(),
            [&](const FaceSide& a, const FaceSide& b) { return key(a) < key(b); });
  for (std::size_t first = 0, end = 0; first < sides.size(); first = end) {
    while (end < sides.size() && key(sides[end]) == key(sides[first])) ++end;
    visit(&sides[first], end - first);
  }
}

/// A side of each edge that the faces run more often one way than the other.
inline std::vector<FaceSide> open_sides(const std::vector<Polygon>& faces, const Indices& chosen) {
  std::vector<FaceSide> open;
  for_each_edge(faces, chosen, [&](const FaceSide* sides, std::size_t count) {
    const std::size_t rising =
        std::count_if(sides, sides + count, [](const FaceSide& side) { return side.rising; });
    if (2 * rising != count) open.push_back(sides[0]);
  });
  return open;
}

inline Indices all_below(std::size_t count) {
  Indices all(count);
  for (Index i = 0; i < count; ++i) all[i] = i;
  return all;
}

}  // namespace kumiki::exchange
