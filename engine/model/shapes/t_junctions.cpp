#include "model/shapes/t_junctions.h"

#include <algorithm>
#include <set>
#include <utility>

#include "geometry/box_tree.h"
#include "model/shapes/edge_uses.h"

namespace kumiki {
namespace {

/// Appends those of `candidates` that lie within the edge, in order from its start.
void append_between(Polygon& face, const std::vector<Vec3>& vertices, const BoxTree& candidates,
                    const Vec3& from, const Vec3& to, double within) {
  Box reach{from, from};
  reach.include(to);
  reach = reach.padded(within);
  const Vec3 along = normalized(to - from);
  std::set<std::pair<double, std::uint32_t>> found;
  candidates.for_each_overlapping(reach, [&](std::uint32_t vertex) {
    const Vec3& at = vertices[vertex];
    if (dot(at - from, along) > 0 && dot(to - at, along) > 0 &&
        length(cross(at - from, along)) < within) {
      found.emplace(dot(at - from, along), vertex);
    }
  });
  for (const auto& [distance, vertex] : found) face.push_back(vertex);
}

}  // namespace

void mend_t_junctions(const std::vector<Vec3>& vertices, std::vector<Polygon>& faces,
                      double within) {
  const EdgeUseMap open = unbalanced_edges(faces);
  if (open.empty()) return;
  std::set<std::uint32_t> ends;
  for (const auto& [edge, uses] : open) ends.insert({edge.first, edge.second});
  BoxTree candidates;
  for (const std::uint32_t end : ends) candidates.set(end, {vertices[end], vertices[end]});
  for (Polygon& face : faces) {
    const Polygon given = std::exchange(face, {});
    for (std::size_t i = 0; i < given.size(); ++i) {
      const std::uint32_t next = given[(i + 1) % given.size()];
      face.push_back(given[i]);
      if (open.count(std::minmax(given[i], next)) == 0) continue;
      append_between(face, vertices, candidates, vertices[given[i]], vertices[next], within);
    }
  }
}

}  // namespace kumiki
