#pragma once

#include <functional>

#include "field/query/shape.h"

/// The paper's offsets, and what it builds from them. Lengths are finite, and radii not negative.
namespace kumiki::field {

/// By a ball; inward if the distance is negative.
ShapePtr offset(const ShapePtr& shape, double distance);

/// By a box or an ellipsoid along the axes, which reaches so far from its centre.
ShapePtr offset_by_box(ShapePtr shape, const Vec3& half_size);
ShapePtr offset_by_ellipsoid(ShapePtr shape, const Vec3& radii);

/// A radius for each point of a shape.
struct VaryingRadius {
  std::function<double(const Vec3&)> at;
  /// It never exceeds this, nor changes faster than `slope` with position.
  double most = 0;
  double slope = 1;
};
ShapePtr offset_by_ball(ShapePtr shape, VaryingRadius radius);

/// Out by the concave radius, in by both, and out by the convex one. Without a convex radius it is
/// the pseudo-convex hull.
ShapePtr fillet(const ShapePtr& shape, double convex, double concave);

/// The wall on the outside.
ShapePtr skin(const ShapePtr& shape, double thickness);

/// What a ball cannot reach from inside, and from outside.
ShapePtr convex_residual(const ShapePtr& shape, double radius);
ShapePtr concave_residual(const ShapePtr& shape, double radius);

}  // namespace kumiki::field
