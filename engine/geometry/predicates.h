#pragma once

#include <cmath>

#include "geometry/plane.h"
#include "geometry/point.h"

/// Exact decisions. Each tries floating point with an error bound, then what the points are known
/// to lie on, and only then wide integers. A sign is -1, 0 or 1.
namespace kumiki {

inline int sign(double value) { return static_cast<int>(value > 0) - static_cast<int>(value < 0); }

/// A view along one axis, in which `u` runs right and `v` up.
struct Projection {
  int u = 0;
  int v = 1;

  /// The view of a plane from the side that its normal points to.
  static Projection of(const Plane& plane) {
    const Projection view = along(plane.axis());
    return plane.normal()[plane.axis()] > 0 ? view : Projection{view.v, view.u};
  }

  /// The view from the positive end of an axis.
  static Projection along(int axis) { return {(axis + 1) % 3, (axis + 2) % 3}; }
};

/// The side of `plane` that `point` lies on; positive where the normal points.
int side(const Plane& plane, const Point& point);

/// As `compare`, for coordinates that floating point cannot tell apart.
int compare_closely(const Point& a, const Point& b, int axis);

/// The sign of `a - b` along an axis.
inline int compare(const Point& a, const Point& b, int axis) {
  const double difference = a.position()[axis] - b.position()[axis];
  if (std::abs(difference) > 2 * (a.error() + b.error())) return sign(difference);
  return compare_closely(a, b, axis);
}

/// Whether `a` comes before `b` from left to right, and then from the bottom up.
bool precedes(const Projection& view, const Point& a, const Point& b);

/// An axis along which two points differ, or -1 if they coincide.
int separating_axis(const Point& a, const Point& b);

inline bool coincide(const Point& a, const Point& b) { return separating_axis(a, b) < 0; }

/// Positive if the path a, b, c turns left in the view.
int turn(const Projection& view, const Point& a, const Point& b, const Point& c);

bool collinear(const Point& a, const Point& b, const Point& c);

/// Whether `point` lies on the segment and is neither of its ends.
bool between(const Point& from, const Point& point, const Point& to);

bool coplanar(const Point& a, const Point& b, const Point& c, const Point& d);

/// Whether segments ab and cd meet in one point that is an end of neither.
bool segments_cross(const Point& a, const Point& b, const Point& c, const Point& d);

/// The sign of one component of the cross product of the planes' normals.
int cross_sign(const Plane& a, const Plane& b, int axis);

/// An axis along which the line of two planes advances, or -1 if they are parallel.
int crossing_axis(const Plane& a, const Plane& b);

bool coplanar(const Plane& a, const Plane& b);

}  // namespace kumiki
