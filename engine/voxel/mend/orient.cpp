#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/disjoint_sets.h"
#include "voxel/mend/edges.h"
#include "voxel/mend/stages.h"
#include "voxel/ranked.h"

namespace kumiki::voxel {
namespace {

/// A shell is meant to face one way if its triangles give this part of its volume, as they came.
constexpr double kClearMajority = 0.4;

constexpr int kProbes = 9;

/// For each triangle, whether to flip it so that it agrees with its neighbours. Agreement spreads
/// over edges that two triangles use, and each patch sides with most of its given area.
std::vector<bool> find_flips(const Triangles& mesh, const Edges& edges, std::size_t given) {
  std::vector<std::uint32_t> twins(3 * mesh.corners.size(), kNone);
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    if (edges[edge].size() != 2) continue;
    twins[edges[edge][0]] = edges[edge][1];
    twins[edges[edge][1]] = edges[edge][0];
  }
  std::vector<bool> flips(mesh.corners.size());
  std::vector<bool> seen(mesh.corners.size());
  std::vector<std::uint32_t> patch;
  for (std::uint32_t seed = 0; seed < seen.size(); ++seed) {
    if (seen[seed]) continue;
    seen[seed] = true;
    patch.assign(1, seed);
    double agreeing = 0;
    for (std::size_t i = 0; i < patch.size(); ++i) {
      const std::uint32_t triangle = patch[i];
      const double area = triangle < given ? length(mesh.area_vector(mesh.corners[triangle])) : 0;
      agreeing += flips[triangle] ? -area : area;
      for (std::uint32_t half = 3 * triangle; half < 3 * triangle + 3; ++half) {
        const std::uint32_t twin = twins[half];
        if (twin == kNone || seen[twin / 3]) continue;
        seen[twin / 3] = true;
        flips[twin / 3] = flips[triangle] != (mesh.from(half) == mesh.from(twin));
        patch.push_back(twin / 3);
      }
    }
    for (const std::uint32_t triangle : patch) flips[triangle] = flips[triangle] != (agreeing < 0);
  }
  return flips;
}

struct Measured {
  Shell shell;
  Box box;
  /// Six times the signed volume: of all of it; of the given triangles; of those, as they came.
  double volume = 0;
  double given_volume = 0;
  double stated_volume = 0;
  /// The outermost shell around it, or itself, came inside out.
  bool inverted = false;

  [[nodiscard]] bool clear() const {
    return std::abs(stated_volume) > kClearMajority * std::abs(given_volume);
  }
};

std::vector<Measured> find_shells(const Triangles& mesh, std::size_t given) {
  const Edges edges(mesh);
  const std::vector<bool> flips = find_flips(mesh, edges, given);
  DisjointSets joined(flips.size());
  std::vector<bool> unbalanced(flips.size());
  for (std::size_t edge = 0; edge < edges.size(); ++edge) {
    int balance = 0;
    for (const std::uint32_t half : edges[edge]) {
      joined.unite(edges[edge][0] / 3, half / 3);
      balance += (mesh.from(half) < mesh.to(half)) == flips[half / 3] ? 1 : -1;
    }
    if (balance != 0) unbalanced[edges[edge][0] / 3] = true;
  }
  std::vector<Measured> shells;
  std::vector<std::uint32_t> shell_of(flips.size());
  for (std::uint32_t i = 0; i < flips.size(); ++i) {
    if (joined.find(i) == i) shell_of[i] = &shells.emplace_back() - shells.data();
    Measured& found = shells[shell_of[i] = shell_of[joined.find(i)]];
    Corners& corners = found.shell.triangles.emplace_back(mesh.corners[i]);
    if (flips[i]) std::swap(corners[1], corners[2]);
    found.shell.one_sided = found.shell.one_sided || unbalanced[i];
    for (const std::uint32_t vertex : corners) found.box.include(mesh.positions[vertex]);
  }
  for (std::uint32_t i = 0; i < flips.size(); ++i) {
    Measured& found = shells[shell_of[i]];
    const Vec3 offset = mesh.positions[mesh.corners[i][0]] - (found.box.low + found.box.high) / 2;
    const double stated = dot(mesh.area_vector(mesh.corners[i]), offset);
    found.volume += flips[i] ? -stated : stated;
    if (i >= given) continue;
    found.given_volume += flips[i] ? -stated : stated;
    found.stated_volume += stated;
  }
  return shells;
}

/// A cavity may touch the wall around it, so most of the probes are enough.
bool lies_in(const std::vector<Vec3>& at, const Measured& inner, const Measured& outer) {
  if (!outer.box.padded(max_norm(inner.box.high - inner.box.low) / 100).contains(inner.box)) {
    return false;
  }
  int score = 0;
  for (std::size_t probe = 0; probe < kProbes && std::abs(score) < 3; ++probe) {
    const auto& [a, b, c] = inner.shell.triangles[probe * inner.shell.triangles.size() / kProbes];
    // Off the middle, whose ray would meet an edge in a regular mesh.
    const Vec3 point = at[a] * 0.2931 + at[b] * 0.3307 + at[c] * 0.3762;
    score += winding(at, outer.shell.triangles, point) % 2 != 0 ? 1 : -1;
  }
  return score > 0;
}

}  // namespace

Enclosure orient(Triangles mesh, std::size_t given) {
  std::vector<Measured> shells = find_shells(mesh, given);
  std::vector<std::uint64_t> order;
  for (std::uint32_t i = 0; i < shells.size(); ++i) {
    const double size = sum_norm(shells[i].box.high - shells[i].box.low);
    // A stray triangle and its own cap hold nothing.
    if (shells[i].shell.triangles.size() > 2) order.push_back(ranked(size, i));
  }
  std::sort(order.begin(), order.end());

  // From the largest shell down, so that the nearest one around each is settled before it.
  bool in_doubt = false;
  for (auto entry = order.rbegin(); entry != order.rend(); ++entry) {
    Measured& inner = shells[static_cast<std::uint32_t>(*entry)];
    const bool inward = inner.stated_volume < 0;
    inner.inverted = inward && inner.clear();
    if (inward || !inner.clear() || in_doubt) {
      for (auto larger = entry.base(); larger != order.end(); ++larger) {
        const Measured& outer = shells[static_cast<std::uint32_t>(*larger)];
        if (!lies_in(mesh.positions, inner, outer)) continue;
        inner.inverted = outer.inverted;
        const bool trusted = inner.clear() && outer.clear();
        inner.shell.hollow = !outer.shell.hollow && (!trusted || inward != outer.inverted);
        break;
      }
    }
    in_doubt = in_doubt || inner.inverted || !inner.clear();
    if ((inner.volume < 0) == inner.shell.hollow) continue;
    for (Corners& corners : inner.shell.triangles) std::swap(corners[1], corners[2]);
  }

  Enclosure solid{std::move(mesh.positions), {}};
  for (const std::uint32_t shell : order) solid.shells.push_back(std::move(shells[shell].shell));
  return solid;
}

}  // namespace kumiki::voxel
