#pragma once

#include <array>

#include "geometry/vec3.h"

namespace kumiki {

/// A linear map followed by a shift. The default one is the identity.
struct Affine {
  std::array<Vec3, 3> columns{Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{0, 0, 1}};
  Vec3 shift;

  [[nodiscard]] Vec3 direction(const Vec3& v) const {
    return columns[0] * v.x + columns[1] * v.y + columns[2] * v.z;
  }
  [[nodiscard]] Vec3 point(const Vec3& p) const { return direction(p) + shift; }
  [[nodiscard]] double determinant() const {
    return dot(columns[0], cross(columns[1], columns[2]));
  }
  bool operator==(const Affine&) const = default;
};

/// The map that applies `first`, then `second`.
Affine then(const Affine& first, const Affine& second);

/// Precondition: the determinant is not zero.
Affine inverse(const Affine& map);

Affine translation(const Vec3& by);
Affine scaling(const Vec3& factors);

/// Turns about the fixed X, then Y, then Z.
Affine rotation(const Vec3& degrees);

/// Mirrors in the plane through the origin. Precondition: `normal` is not zero.
Affine reflection(const Vec3& normal);

/// (cos, sin, 0). Quarter turns are exact, and angles that mirror each other agree bit for bit.
Vec3 unit_circle(double degrees);

}  // namespace kumiki
