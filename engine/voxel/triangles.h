#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/vec3.h"

namespace kumiki::voxel {

/// The vertices of a triangle, anticlockwise as seen from outside.
using Corners = std::array<std::uint32_t, 3>;

/// Half-edge `3 t + i` runs from corner `i` of triangle `t` to the next corner.
constexpr std::uint32_t next_half(std::uint32_t half) {
  return half % 3 == 2 ? half - 2 : half + 1;
}
constexpr std::uint32_t previous_half(std::uint32_t half) { return next_half(next_half(half)); }

/// Stands where an index is missing.
constexpr std::uint32_t kNone = ~0U;

struct Triangles {
  std::vector<Vec3> positions;
  std::vector<Corners> corners;

  [[nodiscard]] std::uint32_t from(std::uint32_t half) const { return corners[half / 3][half % 3]; }
  [[nodiscard]] std::uint32_t to(std::uint32_t half) const { return from(next_half(half)); }

  /// Normal to a triangle, and as long as twice its area.
  [[nodiscard]] Vec3 area_vector(const Corners& of) const {
    return cross(positions[of[1]] - positions[of[0]], positions[of[2]] - positions[of[0]]);
  }

  [[nodiscard]] Vec3 centroid(const Corners& of) const {
    return (positions[of[0]] + positions[of[1]] + positions[of[2]]) / 3;
  }
};

/// How often some triangles wind around a point, by a ray along X that must miss their edges.
int winding(const std::vector<Vec3>& at, const std::vector<Corners>& triangles, const Vec3& point);

/// Between a point and the triangle `a`, `b`, `c`.
double squared_distance(const Vec3& point, const Vec3& a, const Vec3& b, const Vec3& c);

}  // namespace kumiki::voxel
