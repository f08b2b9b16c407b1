#include "voxel/grid.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "geometry/error.h"
#include "geometry/tolerance.h"

namespace kumiki::voxel {
namespace {

/// How far beside its centre a voxel is sampled, in voxels. No plain slope holds this direction.
constexpr Vec3 kNudge{1e-9, 0.618e-9, 0.271e-9};

}  // namespace

Bounds hull(const Bounds& a, const Bounds& b) {
  if (a.empty() || b.empty()) return a.empty() ? b : a;
  Bounds both;
  for (int axis = 0; axis < 3; ++axis) {
    both.low[axis] = std::min(a.low[axis], b.low[axis]);
    both.high[axis] = std::max(a.high[axis], b.high[axis]);
  }
  return both;
}

Bounds overlap(const Bounds& a, const Bounds& b) {
  Bounds common;
  for (int axis = 0; axis < 3; ++axis) {
    common.low[axis] = std::max(a.low[axis], b.low[axis]);
    common.high[axis] = std::min(a.high[axis], b.high[axis]);
  }
  return common.empty() ? Bounds{} : common;
}

Bounds cells_in(Box box, const Bounds* window) {
  for (int axis = 0; axis < 3; ++axis) {
    box.low[axis] = std::ceil(box.low[axis]);
    box.high[axis] = std::floor(box.high[axis]) + 1;
    if (window != nullptr) {
      box.low[axis] = std::max<double>(box.low[axis], window->low[axis]);
      box.high[axis] = std::min<double>(box.high[axis], window->high[axis]);
    }
    if (box.low[axis] >= box.high[axis]) return {};
  }
  Bounds bounds;
  for (int axis = 0; axis < 3; ++axis) {
    if (!(box.low[axis] >= -kMaxReach && box.high[axis] <= kMaxReach)) {
      throw Error("limit-exceeded", "the body would reach more than " + std::to_string(kMaxReach) +
                                        " voxels from the origin of its grid");
    }
    bounds.low[axis] = static_cast<int>(box.low[axis]);
    bounds.high[axis] = static_cast<int>(box.high[axis]);
  }
  require_extent(bounds);
  return bounds;
}

void require_extent(const Bounds& bounds) {
  const int extent = std::max({bounds.size(0), bounds.size(1), bounds.size(2)});
  if (extent <= kMaxExtent) return;
  throw Error("limit-exceeded", "the body would be " + std::to_string(extent) +
                                    " voxels across, and the limit is " +
                                    std::to_string(kMaxExtent) + "; use a lower resolution");
}

void require_surface(std::size_t voxels) {
  if (voxels <= kMaxSurfaceVoxels) return;
  throw Error("limit-exceeded", "the body would have more than " +
                                    std::to_string(kMaxSurfaceVoxels) +
                                    " surface voxels; use a lower resolution");
}

Affine Grid::to_space() const {
  const double size = voxel_size();
  return then(scaling({size, size, size}), translation(origin + Vec3{size, size, size} / 2));
}

Affine Grid::to_lattice() const { return then(inverse(to_space()), translation(-kNudge)); }

void require_valid(const Grid& grid) {
  if (grid.resolution < 1 || grid.resolution > kMaxResolution) {
    throw Error("limit-exceeded", "the resolution must be from 1 to " +
                                      std::to_string(kMaxResolution) + ", not " +
                                      std::to_string(grid.resolution));
  }
  if (!(grid.span >= kMinSpan && grid.span <= 2 * kMaxCoordinate)) {
    throw Error("out-of-range", "the span of a grid must be from 0.001 to 200000 mm");
  }
  if (!(sum_norm(grid.origin) >= 0 && max_norm(grid.origin) <= kMaxCoordinate)) {
    throw Error("out-of-range", "the origin of a grid must lie within 100000 mm");
  }
}

}  // namespace kumiki::voxel
