#include "voxel/triangles.h"

#include <algorithm>

#include "geometry/box.h"

namespace kumiki::voxel {

int winding(const std::vector<Vec3>& at, const std::vector<Corners>& triangles, const Vec3& point) {
  int turns = 0;
  for (const Corners& corners : triangles) {
    const Vec3 a = at[corners[0]] - point;
    const Vec3 b = at[corners[1]] - point;
    const Vec3 c = at[corners[2]] - point;
    const double side = cross(a, b).x;
    if (side * cross(b, c).x <= 0 || side * cross(c, a).x <= 0) continue;
    if (side * dot(a, cross(b, c)) > 0) turns += side > 0 ? 1 : -1;
  }
  return turns;
}

double squared_distance(const Vec3& point, const Vec3& a, const Vec3& b, const Vec3& c) {
  const Vec3 normal = cross(b - a, c - a);
  double nearest = Box::kFar;
  const auto try_edge = [&](const Vec3& from, const Vec3& to) {
    if (dot(cross(to - from, point - from), normal) > 0) return;
    nearest = std::min(nearest, distance_to_segment(point, from, to));
  };
  try_edge(a, b);
  try_edge(b, c);
  try_edge(c, a);
  if (nearest < Box::kFar) return nearest * nearest;
  const double height = dot(point - a, normal);
  return height * height / dot(normal, normal);
}

}  // namespace kumiki::voxel
