#include "voxel/mesh/skin.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace kumiki::voxel {
namespace {

constexpr int kSmoothingRounds = 4;

/// Taubin's two steps, of which the second undoes the shrinking of the first.
constexpr std::array kSmoothingSteps{0.6, -0.62};

/// A level is that of a flat face if it has this many times the area of the levels beside it. The
/// top step of a cylinder has up to about two and a half times.
constexpr std::size_t kFlatRatio = 4;

/// For each side, those of its four neighbours, anticlockwise as seen from outside.
constexpr std::array<std::array<int, 4>, kSides> kAround{
    {{5, 3, 4, 2}, {3, 5, 2, 4}, {1, 5, 0, 4}, {5, 1, 4, 0}, {3, 1, 2, 0}, {1, 3, 0, 2}}};

/// The sides that face air, numbered, as squares that meet along their edges. Edge `4 s + i` is
/// the one of square `s` toward `kAround[side][i]`.
class Squares {
 public:
  explicit Squares(const Network& solid) : solid_(solid) {
    firsts_.reserve(solid.voxels().size());
    std::uint32_t count = 0;
    for (const Voxel& voxel : solid.voxels()) {
      firsts_.push_back(std::exchange(count, count + std::popcount(voxel.air())));
    }
  }

  /// The edge that meets a square's edge toward `toward`: on along the voxel's link, up the wall
  /// beyond, or round the voxel's own corner.
  [[nodiscard]] std::uint32_t across(const Voxel& voxel, const Cell& cell, int side,
                                     int toward) const {
    const Cell next = beside(cell, toward);
    if (voxel.links[toward] < kBuried) {
      const Voxel& linked = solid_.row(next[1], next[2])[voxel.links[toward]];
      if (linked.open(side)) return edge(linked, side, opposite(toward));
    }
    const Cell wall = beside(next, side);
    const std::span<const Voxel> row = solid_.row(wall[1], wall[2]);
    const Voxel* found = first_from(row, wall[0]);
    if (found == row.data() + row.size() || found->x != wall[0]) return edge(voxel, toward, side);
    return edge(*found, opposite(toward), opposite(side));
  }

 private:
  [[nodiscard]] std::uint32_t edge(const Voxel& voxel, int side, int toward) const {
    const std::uint32_t square =
        firsts_[&voxel - solid_.voxels().data()] + std::popcount(voxel.air() & ((1U << side) - 1));
    const auto& around = kAround[side];
    return 4 * square + (std::find(around.begin(), around.end(), toward) - around.begin());
  }

  const Network& solid_;
  std::vector<std::uint32_t> firsts_;
};

/// Makes a vertex of each square, pins those on flat faces, and gives each edge's other one.
std::vector<std::uint32_t> place_vertices(const Network& solid, Skin& skin) {
  const Cell& low = solid.bounds().low;
  const auto level = [&](const Cell& cell, int side) {
    return side * (kMaxExtent + 2) + 1 + cell[axis_of(side)] - low[axis_of(side)];
  };
  std::vector<std::size_t> areas(std::size_t{kSides} * (kMaxExtent + 2));
  solid.for_each([&](const Voxel& voxel, const Cell& cell) {
    for (int side = 0; side < kSides; ++side) areas[level(cell, side)] += voxel.open(side) ? 1 : 0;
  });

  const Squares squares(solid);
  const std::size_t count = solid.area();
  std::vector<std::uint32_t> across;
  across.reserve(4 * count);
  skin.positions.reserve(count);
  solid.for_each([&](const Voxel& voxel, const Cell& cell) {
    for (int side = 0; side < kSides; ++side) {
      if (!voxel.open(side)) continue;
      const int at = level(cell, side);
      const bool flat = areas[at] > kFlatRatio * std::max(areas[at - 1], areas[at + 1]);
      skin.positions.push_back(middle_of(cell, side));
      skin.pins.push_back(flat ? 1 << axis_of(side) : 0);
      for (const int toward : kAround[side]) {
        across.push_back(squares.across(voxel, cell, side, toward));
      }
    }
  });
  return across;
}

/// The corner of a polygon whose fan has the longest diagonals. The shortest could lie between
/// two cubes of centres, where the polygon in the other cube might take them too.
std::size_t best_apex(const Skin& skin, const std::vector<std::uint32_t>& edges) {
  std::size_t best = 0;
  double longest = 0;
  for (std::size_t apex = 0; edges.size() > 4 && apex < edges.size(); ++apex) {
    double shortest = Box::kFar;
    for (std::size_t i = 2; i + 1 < edges.size(); ++i) {
      const Vec3 diagonal =
          skin.positions[edges[apex] / 4] - skin.positions[edges[(apex + i) % edges.size()] / 4];
      shortest = std::min(shortest, dot(diagonal, diagonal));
    }
    if (shortest > std::exchange(longest, std::max(longest, shortest))) best = apex;
  }
  return best;
}

/// The squares around each corner of the lattice make a polygon, which becomes a fan.
void span_polygons(const std::vector<std::uint32_t>& across, Skin& skin) {
  std::vector<std::uint32_t> halves(across.size(), kNone);
  std::vector<std::uint32_t> edges;
  skin.corners.reserve(across.size() / 2 + across.size() / 64);
  skin.twins.reserve(3 * skin.corners.capacity());
  for (std::uint32_t first = 0; first < across.size(); ++first) {
    if (halves[first] != kNone) continue;
    edges.clear();
    for (std::uint32_t edge = first; edges.empty() || edge != first;) {
      edges.push_back(edge);
      edge = across[edge] / 4 * 4 + (across[edge] + 3) % 4;
    }
    std::rotate(edges.begin(), edges.begin() + best_apex(skin, edges), edges.end());
    for (std::size_t i = 1; i + 1 < edges.size(); ++i) {
      const std::uint32_t half = skin.twins.size();
      skin.corners.push_back({edges[0] / 4, edges[i] / 4, edges[i + 1] / 4});
      for (int corner = 0; corner < 3; ++corner) skin.twins.push_back(kNone);
      if (i == 1) halves[edges[0]] = half;
      if (i > 1) skin.pair(half, half - 1);
      halves[edges[i]] = half + 1;
    }
    halves[edges.back()] = skin.twins.size() - 1;
  }
  for (std::size_t edge = 0; edge < across.size(); ++edge) {
    skin.twins[halves[edge]] = halves[across[edge]];
  }
}

void smooth(const std::vector<std::uint32_t>& across, Skin& skin) {
  std::vector<Vec3> moved(skin.positions.size());
  for (int round = 0; round < 2 * kSmoothingRounds; ++round) {
    const std::vector<Vec3>& at = skin.positions;
    for (std::size_t vertex = 0; vertex < at.size(); ++vertex) {
      Vec3 sum;
      for (std::size_t i = 0; i < 4; ++i) sum = sum + at[across[4 * vertex + i] / 4];
      moved[vertex] = at[vertex] + (sum * 0.25 - at[vertex]) * kSmoothingSteps[round % 2];
      if (skin.pins[vertex] != 0) moved[vertex] = at[vertex];
    }
    skin.positions.swap(moved);
  }
}

}  // namespace

Skin wrap(const Network& solid) {
  Skin skin;
  const std::vector<std::uint32_t> across = place_vertices(solid, skin);
  span_polygons(across, skin);
  smooth(across, skin);
  return skin;
}

void Skin::compact() {
  Skin kept;
  std::vector<std::uint32_t> vertices(positions.size(), kNone);
  std::vector<std::uint32_t> triangles(corners.size());
  for (std::size_t triangle = 0; triangle < corners.size(); ++triangle) {
    if (twins[3 * triangle] == kNone) continue;
    triangles[triangle] = kept.corners.size();
    for (std::uint32_t& vertex : kept.corners.emplace_back(corners[triangle])) {
      if (vertices[vertex] == kNone) {
        vertices[vertex] = kept.positions.size();
        kept.positions.push_back(positions[vertex]);
        kept.pins.push_back(pins[vertex]);
      }
      vertex = vertices[vertex];
    }
  }
  for (const std::uint32_t twin : twins) {
    if (twin != kNone) kept.twins.push_back(3 * triangles[twin / 3] + twin % 3);
  }
  *this = std::move(kept);
}

}  // namespace kumiki::voxel
