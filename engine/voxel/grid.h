#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include "geometry/affine.h"
#include "geometry/box.h"

/// Solids as networks of their surface voxels (Fujimura, Kobori and Kutsuwa).
namespace kumiki::voxel {

constexpr int kMaxResolution = 2048;

/// The most voxels that a body may measure along an axis. Any body of the highest resolution can
/// be turned within it.
constexpr int kMaxExtent = 4096;

/// No voxel lies farther from the grid's origin, in voxels.
constexpr int kMaxReach = 1 << 28;

constexpr std::size_t kMaxSurfaceVoxels = 32'000'000;

/// The least span of a grid, in mm.
constexpr double kMinSpan = 1e-3;

/// The place of a voxel.
using Cell = std::array<int, 3>;

inline Vec3 centre_of(const Cell& cell) { return {1.0 * cell[0], 1.0 * cell[1], 1.0 * cell[2]}; }

/// The cells from `low` up to, but without, `high`.
struct Bounds {
  Cell low{};
  Cell high{};

  [[nodiscard]] int size(int axis) const { return high[axis] - low[axis]; }
  [[nodiscard]] bool empty() const { return size(0) <= 0 || size(1) <= 0 || size(2) <= 0; }
  bool operator==(const Bounds&) const = default;
};

Bounds hull(const Bounds& a, const Bounds& b);
Bounds overlap(const Bounds& a, const Bounds& b);

/// The cells whose centres lie in a box in lattice coordinates, and in `window` if there is one.
/// Throws `limit-exceeded` if they are too many along an axis, or too far out.
Bounds cells_in(Box box, const Bounds* window = nullptr);

/// Throws `limit-exceeded`. Call them before the memory is taken.
void require_extent(const Bounds& bounds);
void require_surface(std::size_t voxels);

/// An endless lattice of cubes, of which `resolution` fill the length `span`. A voxel is solid if
/// its centre is. In lattice coordinates the centres are the points with whole numbers.
struct Grid {
  int resolution = 512;
  double span = 100;
  /// The low corner of voxel (0, 0, 0).
  Vec3 origin;

  [[nodiscard]] double voxel_size() const { return span / resolution; }

  /// From lattice coordinates to millimetres.
  [[nodiscard]] Affine to_space() const;

  /// The way back, but for a nudge that decides alike for all centres that lie on a face.
  [[nodiscard]] Affine to_lattice() const;

  bool operator==(const Grid&) const = default;
};

/// Throws `limit-exceeded` or `out-of-range` unless the grid can be used.
void require_valid(const Grid& grid);

}  // namespace kumiki::voxel
