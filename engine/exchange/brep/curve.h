#pragma once

#include <optional>
#include <vector>

#include "geometry/vec3.h"

namespace kumiki::brep {

/// A point through which a cubic spline passes.
struct Knot {
  double place = 0;
  Vec3 point;
  Vec3 velocity;
};

/// A line is origin + x t, with x of length one. A circle or an ellipse is
/// origin + x cos t + y sin t, with x square to y and no shorter. A spline has only knots.
struct Curve {
  enum class Kind { line, circle, ellipse, spline };

  Kind kind = Kind::line;
  Vec3 origin;
  Vec3 x;
  Vec3 y;
  std::vector<Knot> knots;

  [[nodiscard]] bool periodic() const { return kind == Kind::circle || kind == Kind::ellipse; }
  [[nodiscard]] Vec3 at(double place) const;
  [[nodiscard]] Vec3 velocity(double place) const;

  /// Of the nearest point, for a point near the curve.
  [[nodiscard]] double place_of(const Vec3& point) const;
  [[nodiscard]] double distance(const Vec3& point) const {
    return length(at(place_of(point)) - point);
  }
};

/// A stretch of a curve, with `start` no greater than `end`.
struct Arc {
  Curve curve;
  double start = 0;
  double end = 0;

  [[nodiscard]] double place(double share) const { return start + (end - start) * share; }
  [[nodiscard]] Vec3 at_share(double share) const { return curve.at(place(share)); }

  /// As the curve's, but on a closed curve within a half turn of the middle.
  [[nodiscard]] double place_of(const Vec3& point) const;

  /// From start to end, so that the curve turns by about `radians` at most between two.
  [[nodiscard]] std::vector<double> places(double radians) const;

  /// To a few per cent.
  [[nodiscard]] double rough_length() const;
};

/// The place of a point that lies on an arc, or within `tolerance` of it.
std::optional<double> place_on(const Arc& arc, const Vec3& point, double tolerance);

Curve line_along(const Vec3& point, const Vec3& direction);
Curve circle_about(const Vec3& centre, const Vec3& axis, double radius);

/// A circle or an ellipse, from any two conjugate radii.
Curve conic(const Vec3& centre, const Vec3& first, const Vec3& second);

Arc straight_arc(const Vec3& from, const Vec3& to);

/// The cubic spline with continuous curvature through two or more points, which differ in turn.
Arc spline_through(const std::vector<Vec3>& points);

/// The same stretch, on a spline that has no more than it. Other curves stay as they are.
Arc cut_to_length(Arc arc);

/// The same spline as a B-spline, whose inner knots are simple.
std::vector<Vec3> control_points(const Curve& spline);

}  // namespace kumiki::brep
