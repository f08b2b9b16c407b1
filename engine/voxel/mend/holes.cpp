#include <algorithm>
#include <functional>
#include <queue>
#include <utility>

#include "voxel/mend/edges.h"
#include "voxel/mend/stages.h"
#include "voxel/ranked.h"

namespace kumiki::voxel {
namespace {

using Path = std::vector<std::uint32_t>;

/// Of `ranked` items, the cheapest first.
using Queue = std::priority_queue<std::uint64_t, std::vector<std::uint64_t>, std::greater<>>;

std::uint64_t take(Queue& queue) {
  const std::uint64_t first = queue.top();
  queue.pop();
  return first;
}

/// A rim that spans less than this part of the square of its length is a crack's, and has no side
/// that is clearly its inside.
constexpr double kLeastSpan = 0.004;

/// Closes a rim by clipping its smallest ear, again and again. That zips a crack up, and leaves a
/// flat hole flat. In a wide hole, ears that lie outside it go last.
void cap(Triangles& mesh, const Path& rim) {
  const auto count = static_cast<std::uint32_t>(rim.size());
  Path before(count);
  Path after(count);
  Vec3 normal;
  double perimeter = 0;
  for (std::uint32_t i = 0; i < count; ++i) {
    after[i] = (i + 1) % count;
    before[after[i]] = i;
    normal = normal + mesh.area_vector({rim[0], rim[i], rim[after[i]]});
    perimeter += length(mesh.positions[rim[i]] - mesh.positions[rim[after[i]]]);
  }
  const double square = perimeter * perimeter;
  if (length(normal) / 2 < kLeastSpan * square) normal = {};

  const auto ear = [&](std::uint32_t i) { return Corners{rim[before[i]], rim[i], rim[after[i]]}; };
  const auto rank = [&](std::uint32_t i) {
    const Vec3 area = mesh.area_vector(ear(i));
    return ranked(length(area) + (dot(area, normal) < 0 ? square : 0), i);
  };
  Queue queue;
  for (std::uint32_t i = 0; i < count; ++i) queue.push(rank(i));
  for (std::uint32_t left = count; left > 2;) {
    const std::uint64_t entry = take(queue);
    const auto i = static_cast<std::uint32_t>(entry);
    if (after[i] == kNone || entry != rank(i)) continue;
    mesh.corners.push_back(ear(i));
    after[before[i]] = after[i];
    before[after[i]] = before[i];
    queue.push(rank(before[i]));
    queue.push(rank(std::exchange(after[i], kNone)));
    --left;
  }
}

/// The open edges, as chains between the vertices where holes touch.
class Rims {
 public:
  explicit Rims(const Triangles& mesh) {
    const std::vector<Ends> open = open_edges(mesh);
    if (open.empty()) return;
    std::vector<Path> edges_at(mesh.positions.size());
    for (std::uint32_t edge = 0; edge < open.size(); ++edge) {
      for (const std::uint32_t end : open[edge]) edges_at[end].push_back(edge);
    }
    junctions_.resize(edges_at.size());
    std::vector<bool> walked(open.size());
    // Chains start at junctions, and what is left after that are whole loops.
    for (const std::size_t least : {3, 1}) {
      for (std::uint32_t start = 0; start < edges_at.size(); ++start) {
        if (edges_at[start].size() < least) continue;
        for (std::uint32_t edge : edges_at[start]) {
          Chain chain{{start}};
          for (std::uint32_t at = start; !walked[edge];) {
            walked[edge] = true;
            chain.length += length(mesh.positions[open[edge][0]] - mesh.positions[open[edge][1]]);
            at = chain.vertices.emplace_back(open[edge][0] ^ open[edge][1] ^ at);
            if (edges_at[at].size() == 2) edge ^= edges_at[at][0] ^ edges_at[at][1];
          }
          if (chain.vertices.size() > 1) add(std::move(chain));
        }
      }
    }
  }

  /// Where holes touch, their rims can be told apart in many ways. Taking the shortest first keeps
  /// each cap near the surface.
  void cap_all(Triangles& mesh) {
    Queue queue;
    for (std::uint32_t i = 0; i < chains_.size(); ++i) queue.push(ranked(chains_[i].length, i));
    while (!queue.empty()) {
      const std::uint64_t entry = take(queue);
      const auto chain = static_cast<std::uint32_t>(entry);
      if (chains_[chain].capped) continue;
      const std::uint64_t rank = ranked(find_way_back(chain), chain);
      if (rank > entry) {
        queue.push(rank);
      } else {
        cap(mesh, take_rim(chain));
      }
    }
  }

 private:
  struct Chain {
    Path vertices;
    double length = 0;
    bool capped = false;

    [[nodiscard]] std::uint32_t beyond(std::uint32_t end) const {
      return vertices.front() ^ vertices.back() ^ end;
    }
  };

  struct Junction {
    Path chains;
    /// The latest search that came here, how far it had come, and by which chain.
    std::uint32_t search = 0;
    std::uint32_t by = kNone;
    double distance = 0;
  };

  void add(Chain chain) {
    junctions_[chain.vertices.front()].chains.push_back(chains_.size());
    junctions_[chain.vertices.back()].chains.push_back(chains_.size());
    chains_.push_back(std::move(chain));
  }

  /// The length of the shortest rim through a chain, by Dijkstra's search from one end to the
  /// other.
  double find_way_back(std::uint32_t first) {
    ++search_;
    Queue queue;
    const auto reach = [&](std::uint32_t vertex, std::uint32_t by, double distance) {
      Junction& junction = junctions_[vertex];
      if (junction.search == search_ && junction.distance <= distance) return;
      junction.search = search_;
      junction.by = by;
      junction.distance = distance;
      queue.push(ranked(distance, vertex));
    };
    reach(chains_[first].vertices.back(), first, chains_[first].length);
    for (;;) {
      const auto vertex = static_cast<std::uint32_t>(take(queue));
      const Junction& junction = junctions_[vertex];
      if (vertex == chains_[first].vertices.front()) return junction.distance;
      for (const std::uint32_t next : junction.chains) {
        if (next == first || chains_[next].capped) continue;
        reach(chains_[next].beyond(vertex), next, junction.distance + chains_[next].length);
      }
    }
  }

  /// The rim that the latest search found.
  Path take_rim(std::uint32_t first) {
    Path rim;
    for (std::uint32_t at = chains_[first].vertices.front(); !chains_[first].capped;) {
      Chain& chain = chains_[junctions_[at].by];
      chain.capped = true;
      if (chain.vertices.front() != at) std::reverse(chain.vertices.begin(), chain.vertices.end());
      rim.insert(rim.end(), chain.vertices.begin(), chain.vertices.end() - 1);
      at = chain.vertices.back();
    }
    return rim;
  }

  std::vector<Chain> chains_;
  std::vector<Junction> junctions_;
  std::uint32_t search_ = 0;
};

}  // namespace

void cap_holes(Triangles& mesh) { Rims(mesh).cap_all(mesh); }

}  // namespace kumiki::voxel
