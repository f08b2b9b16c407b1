#pragma once

#include <array>
#include <string>
#include <vector>

#include "field/skin/skin.h"

namespace kumiki::field {

/// A face beside a crease, continued beyond its borders.
struct Bank {
  const Skin::Patch* patch = nullptr;
  HalfSpace plane;
  /// As `curvature_sign` gives it. If zero, the plane is the face.
  int curvature = 0;

  /// The plane that touches the face nearest to a point.
  [[nodiscard]] HalfSpace tangent(const Vec3& point) const;
};

/// A straight piece of an edge at which the true surfaces meet at an angle.
struct Crease {
  std::array<std::uint32_t, 2> ends;
  /// Left and right, seen from outside.
  std::array<Bank, 2> banks;
  bool convex = true;

  [[nodiscard]] Crease reversed() const {
    return {{ends[1], ends[0]}, {banks[1], banks[0]}, convex};
  }
};

/// They refer to the skin's patches.
std::vector<Crease> creases_of(const Skin& skin);

/// Those that one of the names stands for.
std::vector<Crease> creases_named(const Skin& skin, const std::vector<std::string>& names);

}  // namespace kumiki::field
