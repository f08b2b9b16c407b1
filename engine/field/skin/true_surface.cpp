#include "field/skin/true_surface.h"

#include <cmath>

#include "geometry/tolerance.h"

namespace kumiki::field {
namespace {

using Kind = Surface::Kind;

/// The sine of the angle below which two directions count as one.
constexpr double kParallel = 1e-7;

bool parallel(const Vec3& a, const Vec3& b) { return length(cross(a, b)) < kParallel; }

/// Whether the flank stays the same when it slides along a direction.
bool runs_along(const Flank& flank, const Vec3& direction) {
  return !flank.surface.curved() ||
         (flank.surface.kind == Kind::cylinder && parallel(flank.surface.axis, direction));
}

/// Whether the flank stays the same when it turns about an axis.
bool turns_about(const Flank& flank, const Vec3& origin, const Vec3& axis) {
  const Surface& surface = flank.surface;
  if (!surface.curved()) return parallel(flank.normal, axis);
  return length(cross(surface.origin - origin, axis)) < kWeldDistance &&
         (surface.kind == Kind::sphere || parallel(surface.axis, axis));
}

/// A point of both true surfaces near `start`, by Newton's method. Nothing if they only touch.
std::optional<Vec3> on_both(const Vec3& start, const Flank& left, const Flank& right) {
  const auto tangent = [&](const Flank& flank, const Vec3& at) {
    return flank.surface.curved()
               ? std::pair(normal_at(flank.surface, at), height_above(flank.surface, at))
               : std::pair(flank.normal, dot(flank.normal, at - start));
  };
  Vec3 at = start;
  for (int step = 0; step < 6; ++step) {
    const auto [first, first_height] = tangent(left, at);
    const auto [second, second_height] = tangent(right, at);
    const Vec3 along = cross(first, second);
    if (length(along) < 0.05) return std::nullopt;
    at = at - (cross(second, along) * first_height + cross(along, first) * second_height) /
                  dot(along, along);
  }
  return at;
}

}  // namespace

double height_above(const Surface& surface, const Vec3& point) {
  if (surface.distortion) {
    Surface plain = surface;
    plain.distortion.reset();
    const Vec3 source = inverse(*surface.distortion).point(point);
    const Vec3 rise = normal_at(plain, source) * height_above(plain, source);
    return dot(surface.distortion->direction(rise), normal_at(surface, point));
  }
  const Vec3 offset = point - surface.origin;
  if (surface.kind == Kind::sphere) return length(offset) - surface.radius;
  const double along = dot(offset, surface.axis);
  const double across = length(offset - surface.axis * along) - surface.radius;
  if (surface.kind == Kind::cylinder) return across;
  if (surface.kind == Kind::torus) return std::hypot(across, along) - surface.tube_radius;
  const Vec3 slope = unit_circle(surface.half_angle);
  return (across + surface.radius) * slope.x - along * slope.y;
}

std::optional<Surface> parallel_surface(const Surface& surface, double distance) {
  if (surface.distortion) return std::nullopt;
  Surface result = surface;
  if (surface.kind == Kind::cone) {
    result.origin = surface.origin - surface.axis * (distance / unit_circle(surface.half_angle).y);
    return result;
  }
  double& radius = surface.kind == Kind::torus ? result.tube_radius : result.radius;
  radius += distance;
  return radius > kWeldDistance ? std::optional(result) : std::nullopt;
}

std::optional<Surface> pipe_surface(const Vec3& from, const Vec3& to, const Flank& left,
                                    const Flank& right, double radius) {
  if (left.surface.distortion || right.surface.distortion) return std::nullopt;
  const Vec3 along = normalized(to - from);
  Surface pipe;
  if (runs_along(left, along) && runs_along(right, along)) {
    pipe.kind = Kind::cylinder;
    pipe.origin = same_surface(left.surface, right.surface)
                      ? from
                      : on_both(from, left, right).value_or(from);
    pipe.axis = along;
    pipe.radius = radius;
    return pipe;
  }
  const Surface& round = (left.surface.curved() ? left : right).surface;
  const Flank& other = left.surface.curved() ? right : left;
  pipe.axis = round.kind != Kind::sphere ? round.axis
              : !other.surface.curved()  ? other.normal
              : other.surface.kind != Kind::sphere
                  ? other.surface.axis
                  : normalized(other.surface.origin - round.origin);
  if (pipe.axis == Vec3{} || !turns_about(other, round.origin, pipe.axis)) return std::nullopt;
  const std::optional<Vec3> on_circle = on_both((from + to) / 2, left, right);
  if (!on_circle) return std::nullopt;
  pipe.kind = Kind::torus;
  pipe.origin = round.origin + pipe.axis * dot(*on_circle - round.origin, pipe.axis);
  pipe.radius = length(*on_circle - pipe.origin);
  pipe.tube_radius = radius;
  // The meridians of a torus are edges too, and they do not run round its axis.
  const bool runs_round = std::abs(dot(along, pipe.axis)) < 0.9 && pipe.radius > kWeldDistance;
  return runs_round ? std::optional(pipe) : std::nullopt;
}

}  // namespace kumiki::field
