#pragma once

#include <numbers>

#include "geometry/surface.h"

namespace kumiki::brep {

constexpr double kHalfTurn = std::numbers::pi;
constexpr double kTurn = 2 * kHalfTurn;

/// A point's signed distance from a surface, and the surface's unit normal where it is nearest.
struct Foot {
  double distance = 0;
  Vec3 normal;
};

/// A surface with a formula. Its normal points away from its axis, centre or centre circle.
struct TrueSurface {
  using Kind = Surface::Kind;

  Kind kind = Kind::plane;
  Vec3 origin;
  Vec3 axis{0, 0, 1};  ///< A plane's normal.
  double radius = 0;   ///< Negative for the part of a torus that reaches across its axis.
  double tube_radius = 0;
  double sine = 0;  ///< Of a cone's half angle.
  double cosine = 1;

  [[nodiscard]] bool curved() const { return kind != Kind::plane; }
  [[nodiscard]] double height(const Vec3& point) const { return dot(point - origin, axis); }
  /// From the axis to the point.
  [[nodiscard]] Vec3 radial(const Vec3& point) const {
    return point - origin - axis * height(point);
  }
  [[nodiscard]] Foot foot(const Vec3& point) const;
  [[nodiscard]] Vec3 nearest(const Vec3& point) const {
    const Foot own = foot(point);
    return point - own.normal * own.distance;
  }
};

/// Precondition: it is curved and not distorted.
TrueSurface true_surface(const Surface& tag);

/// A unit vector square to `axis`, the same for its opposite: X where that can be.
Vec3 across_axis(const Vec3& axis);

/// The same angle within a half turn of zero.
inline double least_turn(double radians) { return std::remainder(radians, kTurn); }

}  // namespace kumiki::brep
