#include "reconstruct/slack.h"

#include <algorithm>
#include <cmath>

namespace kumiki::reconstruct {
namespace {

/// Where surfaces cross at a flat angle, their edge moves farther than either does. This factor
/// allows for angles down to 15 degrees.
constexpr double kFlatCrossing = 4;
/// The most by which a side of a circle's polygon falls short of the circle, in radii.
constexpr double kMostSag = 0.004;
/// How roughly a cut is drawn, in radii of the surface.
constexpr double kCutError = 0.012;
/// An edge that is nearer than this to a direction, in radians, runs along it.
constexpr double kAligned = 1e-4;

double distance_from_axis(const Surface& surface, const Vec3& point) {
  return length(cross(point - surface.origin, surface.axis));
}

double distance_to(const Surface& surface, const Vec3& point) {
  const Vec3 offset = point - surface.origin;
  const double height = dot(offset, surface.axis);
  const double radial = distance_from_axis(surface, point);
  switch (surface.kind) {
    case Surface::Kind::cylinder:
      return std::abs(radial - surface.radius);
    case Surface::Kind::cone: {
      const Vec3 slope = unit_circle(surface.half_angle);
      return std::abs(radial * slope.x - height * slope.y);
    }
    case Surface::Kind::sphere:
      return std::abs(length(offset) - surface.radius);
    case Surface::Kind::torus:
      return std::abs(std::hypot(radial - surface.radius, height) - surface.tube_radius);
    case Surface::Kind::plane:
      break;
  }
  return 0;
}

}  // namespace

double facet_slack(const Surface& surface, const Vec3& point) {
  if (!surface.curved()) return 0;
  const double gap = distance_to(surface, point);
  // Where a surface is nearly square to its axis, a chord falls far short and yet stays close to
  // it.
  const double shortfall =
      surface.kind == Surface::Kind::cone
          ? gap / unit_circle(surface.half_angle).x
          : std::sqrt(
                2 * gap *
                (surface.kind == Surface::Kind::sphere ? surface.radius : surface.tube_radius));
  return std::max(kFlatCrossing * gap,
                  std::min(shortfall, kMostSag * distance_from_axis(surface, point)));
}

double cut_slack(const Surface& surface, const Vec3& from, const Vec3& to) {
  if (!surface.curved()) return 0;
  const Vec3 along = normalized(to - from);
  const bool regular = std::abs(dot(along, surface.axis)) < kAligned ||
                       length(cross(along, surface.axis)) < kAligned;
  return regular ? 0 : kCutError * distance_from_axis(surface, from);
}

}  // namespace kumiki::reconstruct
