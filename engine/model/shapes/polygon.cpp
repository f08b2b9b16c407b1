#include "model/shapes/polygon.h"

#include <algorithm>
#include <cmath>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// A smaller area is the noise of rounding, in mm².
constexpr double kLeastArea = 1e-11;

bool is_flat(const std::vector<Vec3>& vertices, const Polygon& polygon, const Vec3& normal) {
  return std::all_of(polygon.begin(), polygon.end(), [&](std::uint32_t corner) {
    return std::abs(dot(vertices[corner] - vertices[polygon[0]], normal)) < kSnapDistance;
  });
}

Polygon triangle_at(const Polygon& polygon, std::size_t tip) {
  const std::size_t count = polygon.size();
  return {polygon[(tip + count - 1) % count], polygon[tip], polygon[(tip + 1) % count]};
}

/// Whether, seen along `normal`, the triangle turns left and holds no other corner of the polygon.
bool is_ear(const std::vector<Vec3>& vertices, const Polygon& polygon, const Polygon& triangle,
            const Vec3& normal) {
  const auto left_of = [&](int side, std::uint32_t corner) {
    const Vec3& from = vertices[triangle[side]];
    const Vec3 along = normalized(vertices[triangle[(side + 1) % 3]] - from);
    return dot(cross(along, vertices[corner] - from), normal);
  };
  if (left_of(0, triangle[2]) < kWeldDistance) return false;
  return std::none_of(polygon.begin(), polygon.end(), [&](std::uint32_t corner) {
    return std::find(triangle.begin(), triangle.end(), corner) == triangle.end() &&
           left_of(2, corner) > -kWeldDistance && left_of(0, corner) > -kWeldDistance &&
           left_of(1, corner) > -kWeldDistance;
  });
}

}  // namespace

Vec3 area_vector(const std::vector<Vec3>& vertices, const Polygon& polygon) {
  Vec3 sum;
  for (std::size_t i = 2; i < polygon.size(); ++i) {
    const Vec3& first = vertices[polygon[0]];
    sum = sum + cross(vertices[polygon[i - 1]] - first, vertices[polygon[i]] - first);
  }
  return sum;
}

Vec3 unit_normal(const std::vector<Vec3>& vertices, const Polygon& polygon) {
  // The lobes of a polygon that crosses itself may cancel. One of its triangles serves then.
  Vec3 normal = area_vector(vertices, polygon);
  for (std::size_t i = 2; i < polygon.size() && length(normal) < kLeastArea; ++i) {
    normal = area_vector(vertices, {polygon[0], polygon[i - 1], polygon[i]});
  }
  return length(normal) < kLeastArea ? Vec3{} : normalized(normal);
}

std::vector<Polygon> flat_pieces(const std::vector<Vec3>& vertices, const Polygon& polygon) {
  const Vec3 normal = unit_normal(vertices, polygon);
  if (is_flat(vertices, polygon, normal)) return {polygon};
  std::vector<Polygon> pieces;
  Polygon rest = polygon;
  // A polygon that crosses itself may have no ear. Any triangles keep the mesh closed then.
  std::size_t misses = 0;
  for (std::size_t tip = 1; rest.size() > 3; tip %= rest.size()) {
    const Polygon triangle = triangle_at(rest, tip);
    const bool stuck = misses >= rest.size();
    if (stuck || is_ear(vertices, rest, triangle, normal)) {
      pieces.push_back(triangle);
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(tip));
      if (!stuck) misses = 0;
    } else {
      ++misses;
      ++tip;
    }
  }
  pieces.push_back(rest);
  return pieces;
}

}  // namespace kumiki
