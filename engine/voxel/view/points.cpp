#include "voxel/view/points.h"

#include <algorithm>
#include <cmath>

namespace kumiki::voxel {
namespace {

/// Where the sides around a voxel add up to less than this part of their size, the wall is thin.
constexpr double kLeastAgreement = 0.5;

/// Calls `visit(voxel, cell)` for some layers, with cells counted from the bounds' low corner.
template <class Visit>
void for_each_in_layers(const Network& solid, int from, int to, const Visit& visit) {
  const Bounds& bounds = solid.bounds();
  for (int z = from; z < std::min(to, bounds.size(2)); ++z) {
    for (int y = 0; y < bounds.size(1); ++y) {
      for (const Voxel& voxel : solid.row(bounds.low[1] + y, bounds.low[2] + z)) {
        visit(voxel, Cell{voxel.x - bounds.low[0], y, z});
      }
    }
  }
}

/// For each voxel, the highest level in whose cube it is the first.
std::vector<std::uint8_t> levels_of(const Network& solid) {
  const Bounds& bounds = solid.bounds();
  // For each level and each column of its cubes, the number of the last that had a voxel.
  std::array<std::vector<std::uint16_t>, kPointLevels> seen;
  const auto cubes = [&](int axis, int level) { return (bounds.size(axis) >> level) + 1U; };
  for (int level = 1; level < kPointLevels; ++level) {
    seen[level].resize(std::size_t{cubes(0, level)} * cubes(1, level));
  }
  std::vector<std::uint8_t> levels;
  levels.reserve(solid.voxels().size());
  for_each_in_layers(solid, 0, kMaxExtent, [&](const Voxel&, const Cell& cell) {
    int level = 1;
    for (; level < kPointLevels; ++level) {
      std::uint16_t& last = seen[level][(cell[1] >> level) * cubes(0, level) + (cell[0] >> level)];
      if (last == (cell[2] >> level) + 1) break;
      last = (cell[2] >> level) + 1;
    }
    levels.push_back(level - 1);
  });
  return levels;
}

/// How much area faces each of the six ways, blurred over a coarse lattice. It holds three planes
/// of that lattice at a time, and moves up through the solid slab by slab.
class Facing {
 public:
  /// Up to a pitch of 6, the sums fit their 16 bits.
  Facing(const Network& solid, int pitch)
      : solid_(solid),
        pitch_(pitch),
        width_(solid.bounds().size(0) / pitch + 2),
        plane_(width_ * (solid.bounds().size(1) / pitch + 2)),
        sums_(std::size_t{3} * plane_) {
    for (int at = 0; at < kMaxExtent; ++at) places_.push_back({at / pitch, at % pitch});
    spread(0);
  }

  /// Calls `visit(voxel, cell)` in the order of storage. Only then does `normal` hold for it.
  template <class Visit>
  void sweep(const Visit& visit) {
    for (int slab = 0; slab * pitch_ < solid_.bounds().size(2); ++slab) {
      std::fill_n(sums_.begin() + (slab + 2) % 3 * plane_, plane_, Areas{});
      spread(slab + 1);
      for_each_in_layers(solid_, slab * pitch_, (slab + 1) * pitch_, visit);
    }
  }

  [[nodiscard]] Vec3 normal(const Voxel& voxel, const Cell& cell) const {
    std::array<std::uint32_t, 8> areas{};
    for_each_node(cell, [&](int node, std::uint16_t weight) {
      for (int side = 0; side < 8; ++side) areas[side] += std::uint32_t{weight} * sums_[node][side];
    });
    Vec3 sum;
    Vec3 total;
    for (int side = 0; side < kSides; ++side) {
      sum[axis_of(side)] += 1.0 * step_of(side) * areas[side];
      total[axis_of(side)] += areas[side];
    }
    if (dot(sum, sum) > kLeastAgreement * kLeastAgreement * dot(total, total))
      return normalized(sum);
    // The two sides of a thin wall cancel, so only the voxel's own counts.
    for (int side = 0; side < kSides; ++side) {
      if (voxel.open(side)) sum[axis_of(side)] = 1.0 * step_of(side) * areas[side];
    }
    return normalized(sum);
  }

 private:
  /// By side, and padded to the width of a vector register.
  using Areas = std::array<std::uint16_t, 8>;

  struct Place {
    int node;
    int beyond;
  };

  /// Calls `visit(node, weight)` for the eight nodes around a cell.
  template <class Visit>
  void for_each_node(const Cell& cell, const Visit& visit) const {
    const Place x = places_[cell[0]];
    const Place y = places_[cell[1]];
    const Place z = places_[cell[2]];
    const auto share = [&](const Place& at, int far) {
      return far ? at.beyond : pitch_ - at.beyond;
    };
    for (int k = 0; k < 2; ++k) {
      for (int j = 0; j < 2; ++j) {
        const int node = (z.node + k) % 3 * plane_ + (y.node + j) * width_ + x.node;
        const int weight = share(z, k) * share(y, j);
        visit(node, weight * share(x, 0));
        visit(node + 1, weight * share(x, 1));
      }
    }
  }

  void spread(int slab) {
    const auto add = [&](const Voxel& voxel, const Cell& cell) {
      Areas open{};
      for (int side = 0; side < kSides; ++side) open[side] = voxel.open(side) ? 0xffff : 0;
      for_each_node(cell, [&](int node, std::uint16_t weight) {
        Areas areas = sums_[node];
        for (int side = 0; side < 8; ++side) areas[side] += open[side] & weight;
        sums_[node] = areas;
      });
    };
    for_each_in_layers(solid_, slab * pitch_, (slab + 1) * pitch_, add);
  }

  const Network& solid_;
  int pitch_;
  int width_;
  int plane_;
  std::vector<Areas> sums_;
  std::vector<Place> places_;
};

}  // namespace

Points points_of(const Network& solid, std::size_t limit) {
  const std::vector<std::uint8_t> levels = levels_of(solid);
  Points points;
  for (const std::uint8_t level : levels) ++points.counts[level];
  // For each level, where its next point goes.
  std::array<std::size_t, kPointLevels> next{};
  for (int level = kPointLevels - 2; level >= 0; --level) {
    next[level] = points.counts[level + 1];
    points.counts[level] += next[level];
  }
  while (points.finest + 1 < kPointLevels && points.counts[points.finest] > limit) ++points.finest;
  points.cells.resize(3 * points.counts[points.finest]);
  points.normals.resize(points.cells.size());

  Facing facing(solid, points.finest == 0 ? 3 : 6);
  auto level_of_next = levels.begin();
  facing.sweep([&](const Voxel& voxel, const Cell& cell) {
    const int level = *level_of_next++;
    if (level < points.finest) return;
    const std::size_t place = 3 * next[level]++;
    const Vec3 normal = facing.normal(voxel, cell);
    for (int axis = 0; axis < 3; ++axis) {
      points.cells[place + axis] = cell[axis];
      points.normals[place + axis] = static_cast<std::int8_t>(std::rint(127 * normal[axis]));
    }
  });
  return points;
}

}  // namespace kumiki::voxel
