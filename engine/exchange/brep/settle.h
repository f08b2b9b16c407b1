#pragma once

#include <vector>

#include "exchange/brep/curve.h"
#include "exchange/brep/true_surface.h"

namespace kumiki::brep {

/// What a point should lie on. Curves pin it down where surfaces are tangent.
struct Supports {
  std::vector<const TrueSurface*> surfaces;
  std::vector<const Curve*> curves;

  /// The distance from the farthest of them.
  [[nodiscard]] double gap(const Vec3& point) const;

  /// The nearby point with the least sum of squared distances, by Levenberg and Marquardt.
  [[nodiscard]] Vec3 settle(Vec3 point) const;
};

}  // namespace kumiki::brep
