#pragma once

#include <functional>

#include "field/query/shape.h"

namespace kumiki::field {

/// The figure that a generic offset puts on each point of a shape (Tokumasu 3.1).
struct Figure {
  /// How far `point` lies outside the figure on `seat`, or a lower bound; negative within.
  std::function<double(const Vec3& point, const Vec3& seat)> excess;
  /// By how much that can change when the seat moves by one.
  double slope = 1;
  /// Each figure holds the ball of the first radius, and lies in that of the second.
  double inner = 0;
  double outer = 0;
};

/// Whether the figure on some point of the shape holds `point` (Tokumasu 3.2). An octree around the
/// point is refined until the answer is sure, and its distance known to a factor of two. A point
/// too near the boundary for that gets the likelier answer, and a distance of zero.
Sample ball_test(const Shape& shape, const Figure& figure, const Vec3& point);

}  // namespace kumiki::field
