#include "topology/homology/skeleton.h"

#include <algorithm>
#include <unordered_map>

#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki::homology {
namespace {

/// A diagonal counts as this much longer than it is, so that loops keep to the edges.
constexpr double kDiagonalToll = 1.5;

Skeleton cut_into_tiles(const Complex& complex) {
  Skeleton skeleton;
  MarkedGraph& graph = skeleton.graph;
  graph.nodes.resize(complex.vertices.capacity());
  for (const Vertex vertex : complex.vertices) {
    graph.nodes[vertex.index] = position_of(complex, vertex);
  }
  std::unordered_map<std::uint64_t, std::uint32_t> ribs;
  const auto rib_between = [&](Vertex from, Vertex to, Edge edge) {
    const auto [low, high] = std::minmax(from.index, to.index);
    const auto [entry, added] = ribs.try_emplace(std::uint64_t{low} << 32U | high, ribs.size());
    if (added) {
      const double span = length(graph.nodes[low] - graph.nodes[high]);
      graph.links.push_back({{from.index, to.index}, edge ? span : kDiagonalToll * span, {}});
      skeleton.edges.push_back(edge);
    }
    return entry->second;
  };
  for (const Edge edge : complex.edges) {
    rib_between(complex[edge].ends[0], complex[edge].ends[1], edge);
  }
  for (const Face face : complex.faces) {
    const FaceTriangles mesh = triangulate(complex, face);
    for (const Triangle& triangle : mesh.triangles) {
      Tile& tile = skeleton.tiles.emplace_back(Tile{face});
      for (std::size_t i = 0; i < 3; ++i) {
        const Vertex from = mesh.vertices[triangle[i]];
        tile.ribs[i] = rib_between(from, mesh.vertices[triangle[(i + 1) % 3]], {});
        tile.reversed[i] = graph.links[tile.ribs[i]].ends[0] != from.index;
      }
    }
  }
  return skeleton;
}

/// The forest's ribs have no mark, and a tile's last rib has the sum of the other two. A rib that
/// this leaves open closes a new generator; those ribs are returned.
std::vector<std::uint32_t> mark_ribs(Skeleton& skeleton, const Forest& forest) {
  std::vector<Link>& links = skeleton.graph.links;
  std::vector<std::vector<std::uint32_t>> tiles_at(links.size());
  for (std::uint32_t i = 0; i < skeleton.tiles.size(); ++i) {
    for (const std::uint32_t rib : skeleton.tiles[i].ribs) tiles_at[rib].push_back(i);
  }
  std::vector<bool> marked(links.size());
  std::vector<std::uint32_t> waiting;
  const auto settle = [&](std::uint32_t rib) {
    marked[rib] = true;
    waiting.insert(waiting.end(), tiles_at[rib].begin(), tiles_at[rib].end());
  };
  for (const std::uint32_t rib : forest.up) {
    if (rib != Forest::kRoot) settle(rib);
  }
  std::vector<std::uint32_t> closers;
  for (std::uint32_t next = 0; next < links.size(); ++next) {
    while (!waiting.empty()) {
      const std::array<std::uint32_t, 3>& ribs = skeleton.tiles[waiting.back()].ribs;
      waiting.pop_back();
      for (std::size_t i = 0; i < 3; ++i) {
        const std::uint32_t a = ribs[(i + 1) % 3];
        const std::uint32_t b = ribs[(i + 2) % 3];
        if (marked[ribs[i]] || !marked[a] || !marked[b]) continue;
        links[ribs[i]].mark = links[a].mark;
        links[ribs[i]].mark ^= links[b].mark;
        settle(ribs[i]);
      }
    }
    if (marked[next]) continue;
    links[next].mark = Bits::unit(closers.size());
    closers.push_back(next);
    settle(next);
  }
  return closers;
}

/// A generator is its closing rib, and the way through the forest between that rib's ends.
std::vector<Bits> trace_generators(const MarkedGraph& graph, const Forest& forest,
                                   const std::vector<std::uint32_t>& closers) {
  std::vector<Bits> along(graph.links.size());
  std::vector<Bits> ending_below(graph.nodes.size());
  for (const std::uint32_t rib : closers) {
    along[rib] = graph.links[rib].mark;
    for (const std::uint32_t end : graph.links[rib].ends) ending_below[end] ^= along[rib];
  }
  for (auto node = forest.order.rbegin(); node != forest.order.rend(); ++node) {
    const std::uint32_t up = forest.up[*node];
    if (up == Forest::kRoot) continue;
    along[up] = ending_below[*node];
    ending_below[graph.links[up].other(*node)] ^= along[up];
  }
  return along;
}

}  // namespace

Skeleton skeleton_of(const Complex& complex) {
  Skeleton skeleton = cut_into_tiles(complex);
  const Forest forest = spanning_forest(skeleton.graph);
  skeleton.generators = trace_generators(skeleton.graph, forest, mark_ribs(skeleton, forest));
  return skeleton;
}

}  // namespace kumiki::homology
