#include "voxel/mesh/deviation.h"

#include <algorithm>
#include <cmath>

#include "geometry/box_tree.h"
#include "voxel/mesh/skin.h"

namespace kumiki::voxel {
namespace {

/// Between the points that are tried on a triangle, in voxels.
constexpr double kProbeSpacing = 4;

/// Only the farthest point matters, so a search ends at anything nearer than the farthest so far.
double farthest_side(const Triangles& mesh, const Network& solid) {
  const std::vector<Vec3>& at = mesh.positions;
  BoxTree tree;
  for (std::uint32_t triangle = 0; triangle < mesh.corners.size(); ++triangle) {
    Box box;
    for (const std::uint32_t vertex : mesh.corners[triangle]) box.include(at[vertex]);
    tree.set(triangle, box);
  }
  // For each side and y, the triangle that was nearest last: most often it is again.
  std::vector<std::uint32_t> hints(static_cast<std::size_t>(solid.bounds().size(1)) * kSides);
  double worst = 1e-12;
  solid.for_each([&](const Voxel& voxel, const Cell& cell) {
    for (int side = 0; side < kSides; ++side) {
      if (!voxel.open(side)) continue;
      const Vec3 point = middle_of(cell, side);
      const auto square_to = [&](std::uint32_t triangle) {
        const auto& [a, b, c] = mesh.corners[triangle];
        return squared_distance(point, at[a], at[b], at[c]);
      };
      std::uint32_t& hint = hints[(cell[1] - solid.bounds().low[1]) * kSides + side];
      double nearest = square_to(hint);
      for (double reach = 0; nearest > std::max(worst, reach * reach);) {
        reach = 2 * reach + 1;
        const Box around = Box{point, point}.padded(reach);
        tree.search([&](const Box& box) { return nearest > worst && box.overlaps(around); },
                    [&](std::uint32_t triangle) {
                      const double square = square_to(triangle);
                      if (square < nearest) hint = triangle;
                      nearest = std::min(nearest, square);
                    });
      }
      worst = std::max(worst, nearest);
    }
  });
  return std::sqrt(worst);
}

/// The distance to the nearest side of the voxels up to `reach` cells away.
double nearest_side(const Network& solid, const Vec3& point, int reach) {
  Bounds around;
  for (int axis = 0; axis < 3; ++axis) {
    around.low[axis] = static_cast<int>(std::lround(point[axis])) - reach;
    around.high[axis] = around.low[axis] + 2 * reach + 1;
  }
  double nearest = Box::kFar;
  solid.for_each_in(around, [&](const Voxel& voxel, const Cell& cell) {
    for (int side = 0; side < kSides; ++side) {
      if (!voxel.open(side)) continue;
      Vec3 gap = point - middle_of(cell, side);
      for (int axis = 0; axis < 3; ++axis) {
        if (axis != axis_of(side)) gap[axis] = std::max(0.0, std::abs(gap[axis]) - 0.5);
      }
      nearest = std::min(nearest, dot(gap, gap));
    }
  });
  return std::sqrt(nearest);
}

}  // namespace

double deviation(const Triangles& mesh, const Network& solid) {
  double worst = farthest_side(mesh, solid);
  for (const auto& [a, b, c] : mesh.corners) {
    const Vec3& origin = mesh.positions[a];
    const Vec3 along = mesh.positions[b] - origin;
    const Vec3 across = mesh.positions[c] - origin;
    const double height = length(cross(along, across)) / length(along);
    const int lines = 1 + static_cast<int>(height / kProbeSpacing);
    for (int line = 0; line < lines; ++line) {
      const double up = 1.0 * line / lines;
      const int points = 1 + static_cast<int>((1 - up) * length(along) / kProbeSpacing);
      for (int i = 0; i <= points; ++i) {
        const Vec3 point = origin + across * up + along * ((1 - up) * i / points);
        int reach = 0;
        double nearest = nearest_side(solid, point, reach);
        while (nearest > std::max<double>(worst, reach)) {
          nearest = nearest_side(solid, point, reach = 2 * reach + 1);
        }
        worst = std::max(worst, nearest);
      }
    }
  }
  return worst;
}

}  // namespace kumiki::voxel
