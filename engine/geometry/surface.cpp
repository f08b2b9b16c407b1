#include "geometry/surface.h"

#include <cmath>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// How far two unit vectors, or two relative scales, may differ and still count as equal.
constexpr double kRelativeSlack = 1e-9;

bool is_similarity(const Affine& map) {
  const double square = dot(map.columns[0], map.columns[0]);
  for (int i = 0; i < 3; ++i) {
    const Vec3& column = map.columns[i];
    if (std::abs(dot(column, column) - square) > kRelativeSlack * square) return false;
    if (std::abs(dot(column, map.columns[(i + 1) % 3])) > kRelativeSlack * square) return false;
  }
  return true;
}

/// Whether `map` only stretches a cylinder or cone along its axis, so that it stays round.
bool keeps_round(const Surface& surface, const Affine& map, const Vec3& across) {
  if (surface.kind != Surface::Kind::cylinder && surface.kind != Surface::Kind::cone) return false;
  const Vec3 u = map.direction(across);
  const Vec3 v = map.direction(cross(surface.axis, across));
  return is_similarity({{u, v, normalized(map.direction(surface.axis)) * length(u)}, {}});
}

Vec3 undistorted_normal(const Surface& surface, const Vec3& point) {
  const Vec3 offset = point - surface.origin;
  const Vec3 radial = offset - surface.axis * dot(offset, surface.axis);
  const Vec3 outward = length(radial) > kWeldDistance ? normalized(radial) : Vec3{};
  switch (surface.kind) {
    case Surface::Kind::cylinder:
      return outward;
    case Surface::Kind::cone: {
      const Vec3 slope = unit_circle(surface.half_angle);
      return outward == Vec3{} ? outward : outward * slope.x - surface.axis * slope.y;
    }
    case Surface::Kind::sphere:
      return normalized(offset);
    case Surface::Kind::torus:
      return normalized(offset - outward * surface.radius);
    case Surface::Kind::plane:
      break;
  }
  return {};
}

}  // namespace

Surface transformed(const Surface& surface, const Affine& map) {
  if (!surface.curved()) return surface;
  Surface result = surface;
  const Vec3 across =
      normalized(cross(surface.axis, unit_axis((dominant_axis(surface.axis) + 1) % 3)));
  if (surface.distortion || !(is_similarity(map) || keeps_round(surface, map, across))) {
    result.distortion = then(surface.distortion.value_or(Affine{}), map);
    return result;
  }
  const double scale = length(map.direction(across));
  const double stretch = length(map.direction(surface.axis));
  const Vec3 slope = unit_circle(surface.half_angle);
  result.origin = map.point(surface.origin);
  result.axis = normalized(map.direction(surface.axis));
  result.radius *= scale;
  result.tube_radius *= scale;
  result.half_angle = std::atan2(slope.y * scale, slope.x * stretch) * 45 / std::atan(1.0);
  return result;
}

Vec3 normal_at(const Surface& surface, const Vec3& point) {
  if (!surface.distortion) return undistorted_normal(surface, point);
  const Affine back = inverse(*surface.distortion);
  const Vec3 normal = undistorted_normal(surface, back.point(point));
  return normalized(
      {dot(back.columns[0], normal), dot(back.columns[1], normal), dot(back.columns[2], normal)});
}

bool same_surface(const Surface& a, const Surface& b) {
  if (a.kind != b.kind || a.distortion != b.distortion) return false;
  if (std::abs(a.radius - b.radius) > kWeldDistance) return false;
  if (std::abs(a.tube_radius - b.tube_radius) > kWeldDistance) return false;
  const Vec3 apart = b.origin - a.origin;
  const bool parallel = length(cross(a.axis, b.axis)) < kRelativeSlack;
  switch (a.kind) {
    case Surface::Kind::cylinder:
      return parallel && length(cross(apart, a.axis)) < kWeldDistance;
    case Surface::Kind::cone:
      return length(a.axis - b.axis) < kRelativeSlack && length(apart) < kWeldDistance &&
             length(unit_circle(a.half_angle) - unit_circle(b.half_angle)) < kRelativeSlack;
    case Surface::Kind::sphere:
      return length(apart) < kWeldDistance;
    case Surface::Kind::torus:
      return parallel && length(apart) < kWeldDistance;
    case Surface::Kind::plane:
      break;
  }
  return false;
}

}  // namespace kumiki
