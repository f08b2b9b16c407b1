#include <algorithm>
#include <numeric>
#include <utility>

#include "geometry/box_tree.h"
#include "voxel/mend/edges.h"
#include "voxel/mend/stages.h"
#include "voxel/ranked.h"

namespace kumiki::voxel {
namespace {

/// As parts of the mesh's size: a gap that only rounding opened, and the widest that is a crack.
constexpr double kHairline = 2e-6;
constexpr double kWidestCrack = 2e-2;

/// A crack is narrower than this part of the open edges beside it.
constexpr double kCrackSlenderness = 0.4;

double size_of(const Triangles& mesh) {
  Box box;
  for (const Corners& corners : mesh.corners) {
    for (const std::uint32_t vertex : corners) box.include(mesh.positions[vertex]);
  }
  return max_norm(box.high - box.low);
}

/// For each vertex, how wide a crack beside it may be; negative if it is not open.
std::vector<double> reaches_of(const Triangles& mesh, const std::vector<Ends>& open,
                               double widest) {
  std::vector<double> reaches(mesh.positions.size(), -1);
  for (const auto& [a, b] : open) {
    const double edge = length(mesh.positions[a] - mesh.positions[b]);
    const double reach = std::min(widest, kCrackSlenderness * edge);
    for (const std::uint32_t end : {a, b}) reaches[end] = std::max(reaches[end], reach);
  }
  return reaches;
}

template <class Visit>
void search_around(const BoxTree& tree, const Vec3& point, double reach, const Visit& visit) {
  tree.for_each_overlapping(Box{point, point}.padded(reach), visit);
}

/// Each open vertex that is still free takes over those of other pieces within its reach. So none
/// moves farther than that. Returns whether there were any open vertices.
bool gather(Triangles& mesh, const DisjointSets& pieces, double widest) {
  const std::vector<Ends> open = open_edges(mesh);
  if (open.empty()) return false;
  const std::vector<double> reaches = reaches_of(mesh, open, widest);
  const std::vector<Vec3>& at = mesh.positions;
  std::vector<std::uint32_t> targets(at.size());
  std::iota(targets.begin(), targets.end(), 0);
  BoxTree leaders;
  for (std::uint32_t vertex = 0; vertex < at.size(); ++vertex) {
    double nearest = reaches[vertex];
    if (nearest < 0) continue;
    search_around(leaders, at[vertex], nearest, [&](std::uint32_t leader) {
      const double distance = length(at[leader] - at[vertex]);
      if (distance > nearest || pieces.find(leader) == pieces.find(vertex)) return;
      nearest = distance;
      targets[vertex] = leader;
    });
    if (targets[vertex] == vertex) leaders.set(vertex, {at[vertex], at[vertex]});
  }
  move_onto(mesh, targets);
  return true;
}

}  // namespace

void close_cracks(Triangles& mesh) {
  const double size = size_of(mesh);
  if (!gather(mesh, DisjointSets(mesh.positions.size()), size * kHairline)) return;
  // Cracks lie between pieces. Within one, a gap is a hole like any other, and open vertices that
  // are near may be on the two sides of a thin wall.
  // Narrow cracks go first, so that fine detail is closed before a wide reach can blur it.
  const DisjointSets pieces = pieces_of(mesh);
  for (const double part : {kWidestCrack / 64, kWidestCrack / 8, kWidestCrack}) {
    if (!gather(mesh, pieces, size * part)) return;
  }
}

void bridge_cracks(Triangles& mesh) {
  const std::vector<Ends> open = open_edges(mesh);
  if (open.empty()) return;
  const std::vector<Vec3>& at = mesh.positions;
  const std::vector<double> reaches = reaches_of(mesh, open, size_of(mesh) * kWidestCrack);
  const DisjointSets pieces = pieces_of(mesh);
  BoxTree tree;
  for (std::uint32_t edge = 0; edge < open.size(); ++edge) {
    Box box;
    for (const std::uint32_t end : open[edge]) box.include(at[end]);
    tree.set(edge, box);
  }

  // For each edge, the vertices beside it, each after its distance from the edge's start.
  std::vector<std::vector<std::uint64_t>> stops(open.size());
  for (std::uint32_t vertex = 0; vertex < at.size(); ++vertex) {
    double nearest = reaches[vertex];
    if (nearest < 0) continue;
    std::uint32_t found = kNone;
    search_around(tree, at[vertex], nearest, [&](std::uint32_t edge) {
      const double distance = distance_to_segment(at[vertex], at[open[edge][0]], at[open[edge][1]]);
      if (distance > nearest || pieces.find(open[edge][0]) == pieces.find(vertex)) return;
      nearest = distance;
      found = edge;
    });
    if (found != kNone)
      stops[found].push_back(ranked(length(at[vertex] - at[open[found][0]]), vertex));
  }
  for (std::size_t edge = 0; edge < open.size(); ++edge) {
    std::sort(stops[edge].begin(), stops[edge].end());
    auto [from, to] = open[edge];
    for (const std::uint32_t stop : stops[edge]) {
      mesh.corners.push_back({std::exchange(from, stop), stop, to});
    }
  }
}

}  // namespace kumiki::voxel
