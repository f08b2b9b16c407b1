#include "model/shapes/weld_vertices.h"

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "geometry/tolerance.h"

namespace kumiki {

std::vector<std::uint32_t> weld_vertices(const std::vector<Vec3>& vertices) {
  // Coordinates are ranked along each axis, near ones alike. A grid would part those on its lines.
  using Ranks = std::array<std::uint32_t, 3>;
  std::vector<Ranks> ranks(vertices.size());
  std::vector<std::uint32_t> order(vertices.size());
  std::iota(order.begin(), order.end(), 0);
  for (int axis = 0; axis < 3; ++axis) {
    std::sort(order.begin(), order.end(), [&](std::uint32_t a, std::uint32_t b) {
      return vertices[a][axis] < vertices[b][axis];
    });
    for (std::size_t i = 1; i < order.size(); ++i) {
      const bool apart = vertices[order[i]][axis] - vertices[order[i - 1]][axis] >= kSnapDistance;
      ranks[order[i]][axis] = ranks[order[i - 1]][axis] + (apart ? 1 : 0);
    }
  }
  std::map<Ranks, std::uint32_t> firsts;
  std::vector<std::uint32_t> welded;
  welded.reserve(vertices.size());
  for (const Ranks& place : ranks) {
    welded.push_back(firsts.try_emplace(place, welded.size()).first->second);
  }
  return welded;
}

}  // namespace kumiki
