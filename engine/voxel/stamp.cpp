#include "voxel/stamp.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "voxel/runs.h"

namespace kumiki::voxel {
namespace {

/// Widens the stamp's outline past any rounding, in voxels. Each row in it is still tested.
constexpr double kOutlineSlack = 1e-5;

/// A map that is this near to a shift by whole voxels is one, in voxels.
constexpr double kShiftSlack = 1e-6;

/// Half the size of the box around the image of a voxel.
Vec3 half_size(const Affine& map) {
  Vec3 half;
  for (const Vec3& edge : map.columns) {
    half = half + Vec3{std::abs(edge.x), std::abs(edge.y), std::abs(edge.z)} / 2;
  }
  return half;
}

/// The image of one voxel. The paper scans it once and rounds the place of each print, which
/// leaves holes at some angles. Here it is scanned where it lands, so the prints fit exactly.
class Stamp {
 public:
  explicit Stamp(const Affine& map)
      : map_(map), back_(inverse(map)), reach_(half_size(map) + Vec3{1, 1, 1} * kOutlineSlack) {
    for (int axis = 0; axis < 3; ++axis) {
      const double along = back_.columns[0][axis];
      pace_[axis] = std::abs(along) > max_norm(back_.columns[0]) * 1e-15 ? 1 / along : 0;
      const Vec3& edge = map.columns[axis];
      if (std::abs(edge.z) < 1e-3) continue;
      const double slope = edge.y / edge.z;
      double width = kOutlineSlack * (1 + std::abs(slope));
      for (const Vec3& other : map.columns) width += std::abs(other.y - slope * other.z) / 2;
      outline_.push_back({slope, width});
    }
  }

  /// Prints the stamp row by row. The thickness goes at once: of each row, only an end on a side
  /// that faces air is kept.
  void press(const Voxel& voxel, const Cell& cell, Crossings& prints) const {
    const Vec3 from = centre_of(cell);
    const Vec3 to = map_.point(from);
    const Bounds& bounds = prints.bounds();
    const double top = std::min(to.z + reach_.z, bounds.high[2] - 1.0);
    for (double z = std::max<double>(std::ceil(to.z - reach_.z), bounds.low[2]); z <= top; ++z) {
      double low = std::max<double>(to.y - reach_.y, bounds.low[1]);
      double high = std::min(to.y + reach_.y, bounds.high[1] - 1.0);
      for (const Strip& strip : outline_) {
        const double middle = to.y + strip.slope * (z - to.z);
        low = std::max(low, middle - strip.half_width);
        high = std::min(high, middle + strip.half_width);
      }
      for (double y = std::ceil(low); y <= high; ++y) print_row(voxel, from, y, z, prints);
    }
  }

 private:
  /// Seen along the rows, the stamp lies between two lines for each direction of its edges.
  struct Strip {
    double slope;
    double half_width;
  };

  /// Neighbours find the same x for the wall between them, and ties go by axis. So each row takes
  /// one unbroken way through the old voxels, whatever the rounding.
  void print_row(const Voxel& voxel, const Vec3& centre, double y, double z,
                 Crossings& prints) const {
    const Vec3 start = back_.shift + back_.columns[1] * y + back_.columns[2] * z;
    std::pair entry{-Box::kFar, 0};
    std::pair exit{Box::kFar, 0};
    for (int axis = 0; axis < 3; ++axis) {
      const double low = centre[axis] - 0.5 - start[axis];
      const double high = centre[axis] + 0.5 - start[axis];
      const double pace = pace_[axis];
      if (pace == 0) {
        if (low > 0 || high <= 0) return;
        continue;
      }
      const double enters = (pace > 0 ? low : high) * pace;
      const double leaves = (pace > 0 ? high : low) * pace;
      if (enters >= entry.first) entry = {enters, axis};
      if (leaves < exit.first) exit = {leaves, axis};
    }
    if (entry.first > exit.first || (entry.first == exit.first && entry.second > exit.second))
      return;
    const auto row = static_cast<int>(y);
    const auto layer = static_cast<int>(z);
    if (voxel.open(opposite(far_side(entry.second)))) prints.add(entry.first, row, layer, true);
    if (voxel.open(far_side(exit.second))) prints.add(exit.first, row, layer, false);
  }

  /// The side of an old voxel, across an axis, by which a new row may leave it.
  [[nodiscard]] int far_side(int axis) const { return 2 * axis + (pace_[axis] > 0 ? 1 : 0); }

  Affine map_;
  Affine back_;
  Vec3 reach_;
  /// How far a new row runs for each old voxel along an axis; zero if it never crosses one.
  std::array<double, 3> pace_{};
  std::vector<Strip> outline_;
};

Box box_of_image(const Network& solid, const Affine& map) {
  Box box;
  for_each_row(solid.bounds(), [&](int y, int z) {
    const std::span<const Voxel> row = solid.row(y, z);
    if (row.empty()) return;
    box.include(map.point(centre_of({row.front().x, y, z})));
    box.include(map.point(centre_of({row.back().x, y, z})));
  });
  const Vec3 half = half_size(map);
  return {box.low - half, box.high + half};
}

/// Under a shift, every print is one voxel at the same offset, and the links stay as they are.
std::optional<Cell> as_shift(const Affine& map, const Bounds& bounds) {
  Cell shift;
  for (int axis = 0; axis < 3; ++axis) {
    const double reach = std::max(std::abs(bounds.low[axis]), std::abs(bounds.high[axis]));
    if (max_norm(map.columns[axis] - unit_axis(axis)) * reach > kShiftSlack) return {};
    shift[axis] = static_cast<int>(std::ceil(map.shift[axis] - 0.5));
  }
  return shift;
}

}  // namespace

Network transform(const Network& solid, const Affine& map, const Bounds* window) {
  if (solid.voxels().empty()) return {};
  const Bounds bounds = cells_in(box_of_image(solid, map), window);
  if (bounds.empty()) return {};
  if (const auto shift = as_shift(map, solid.bounds())) return solid.shifted(*shift);
  const Stamp stamp(map);
  Crossings prints(bounds);
  solid.for_each([&](const Voxel& voxel, const Cell& cell) { stamp.press(voxel, cell, prints); });
  return surface_of(std::move(prints).enclosed());
}

}  // namespace kumiki::voxel
