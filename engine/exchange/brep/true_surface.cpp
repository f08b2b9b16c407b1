#include "exchange/brep/true_surface.h"

#include <cmath>

namespace kumiki::brep {

Foot TrueSurface::foot(const Vec3& point) const {
  const double up = height(point);
  if (kind == Kind::plane) return {up, axis};
  if (kind == Kind::sphere) return {length(point - origin) - radius, normalized(point - origin)};
  const Vec3 spoke = radial(point);
  const double out = length(spoke);
  const Vec3 outward = out > 1e-12 ? spoke / out : across_axis(axis);
  if (kind == Kind::cylinder) return {out - radius, outward};
  if (kind == Kind::cone) return {out * cosine - up * sine, outward * cosine - axis * sine};
  const Vec3 from_circle = outward * (out - radius) + axis * up;
  return {length(from_circle) - tube_radius, normalized(from_circle)};
}

TrueSurface true_surface(const Surface& tag) {
  const Vec3 slope = unit_circle(tag.half_angle);
  return {tag.kind, tag.origin, normalized(tag.axis), tag.radius, tag.tube_radius,
          slope.y,  slope.x};
}

Vec3 across_axis(const Vec3& axis) {
  const Vec3 guide = unit_axis(std::abs(axis.x) < 0.9 ? 0 : 1);
  return normalized(guide - axis * dot(guide, axis));
}

}  // namespace kumiki::brep
