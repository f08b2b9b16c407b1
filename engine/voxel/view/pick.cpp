#include "voxel/view/pick.h"

#include <algorithm>
#include <cmath>

namespace kumiki::voxel {
namespace {

/// The sides within this many voxels give a contact its normal.
constexpr double kNormalReach = 5;

/// The cell that holds a point, or the nearest that is at most one cell outside the bounds.
Cell cell_near(const Vec3& point, const Bounds& bounds) {
  Cell cell;
  for (int axis = 0; axis < 3; ++axis) {
    const double nearest = std::floor(point[axis] + 0.5);
    cell[axis] =
        static_cast<int>(std::fmin(std::fmax(nearest, bounds.low[axis] - 1), bounds.high[axis]));
  }
  return cell;
}

/// The far side of a thin wall would cancel the side that was met, so it is left out.
Vec3 normal_at(const Network& solid, const Cell& at, int met) {
  const Vec3 centre = centre_of(at);
  Vec3 sum;
  solid.for_each_in(cells_in(Box{centre, centre}.padded(kNormalReach), &solid.bounds()),
                    [&](const Voxel& voxel, const Cell& cell) {
                      const double weight = kNormalReach - length(centre_of(cell) - centre);
                      for (int side = 0; weight > 0 && side < kSides; ++side) {
                        if (!voxel.open(side) || side == opposite(met)) continue;
                        sum[axis_of(side)] += weight * step_of(side);
                      }
                    });
  return normalized(sum);
}

}  // namespace

std::optional<Contact> pick(const Body& body, const Vec3& origin, const Vec3& direction) {
  const Network& solid = body.network;
  const Bounds& bounds = solid.bounds();
  const Vec3 start = body.grid.to_lattice().point(origin);
  const Vec3 along = direction / max_norm(direction);
  double skipped = 0;
  for (int axis = 0; axis < 3; ++axis) {
    const double before = along[axis] > 0 ? bounds.low[axis] - 1 : bounds.high[axis];
    if (along[axis] != 0) skipped = std::max(skipped, (before - start[axis]) / along[axis]);
  }
  Cell cell = cell_near(start + along * skipped, bounds);
  for (bool was_solid = solid.contains(cell);;) {
    int side = 0;
    double reached = Box::kFar;
    for (int axis = 0; axis < 3; ++axis) {
      const double wall = cell[axis] + (along[axis] > 0 ? 0.5 : -0.5);
      const double distance = along[axis] == 0 ? Box::kFar : (wall - start[axis]) / along[axis];
      if (distance >= reached) continue;
      reached = distance;
      side = 2 * axis + (along[axis] > 0 ? 1 : 0);
    }
    cell = beside(cell, side);
    const int axis = axis_of(side);
    if (cell[axis] < bounds.low[axis] || cell[axis] >= bounds.high[axis]) return {};
    const bool is_solid = solid.contains(cell);
    if (is_solid && !was_solid) {
      return Contact{origin + along * (reached * body.grid.voxel_size()),
                     normal_at(solid, cell, opposite(side))};
    }
    was_solid = is_solid;
  }
}

bool contains(const Body& body, const Vec3& point) {
  const Vec3 at = body.grid.to_lattice().point(point);
  return body.network.contains(cell_near(at, body.network.bounds()));
}

}  // namespace kumiki::voxel
