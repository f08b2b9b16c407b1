#pragma once

#include <numbers>
#include <vector>

#include "geometry/box.h"
#include "sketch/sketch.h"

/// Lines and arcs as plain geometry. Points of the plane have z = 0.
namespace kumiki::sketch {

constexpr double kTurn = 2 * std::numbers::pi;
constexpr double kDegree = kTurn / 360;

inline Vec3 left_of(const Vec3& a) { return {-a.y, a.x, 0}; }
inline Vec3 heading(double radians) { return {std::cos(radians), std::sin(radians), 0}; }

/// The turn from the direction `a` to `b`, within ±π.
inline double turn_between(const Vec3& a, const Vec3& b) {
  return std::atan2(cross(a, b).z, dot(a, b));
}

/// A segment, or an arc about `centre` through `sweep` radians, positive anticlockwise.
struct Span {
  Vec3 from;
  Vec3 to;
  Vec3 centre{};
  double sweep = 0;

  [[nodiscard]] bool round() const { return sweep != 0; }
  [[nodiscard]] bool closed() const { return std::abs(sweep) >= kTurn; }
  [[nodiscard]] double radius() const { return length(from - centre); }
  [[nodiscard]] double size() const;
  [[nodiscard]] Box box() const;

  /// The point at a share of the way, from 0 to 1, and the unit direction there.
  [[nodiscard]] Vec3 at(double share) const;
  [[nodiscard]] Vec3 direction_at(double share) const;

  /// The share of the way at which it comes nearest to `point`.
  [[nodiscard]] double share_near(const Vec3& point) const;
  [[nodiscard]] Vec3 nearest(const Vec3& point) const { return at(share_near(point)); }
  [[nodiscard]] double gap_to(const Vec3& point) const { return length(nearest(point) - point); }

  [[nodiscard]] Span reversed() const { return {to, from, centre, -sweep}; }

  /// Its term of the area of a loop, which is positive for an anticlockwise one.
  [[nodiscard]] double area_about(const Vec3& origin) const;
};

Span span_of(const Sketch& sketch, const Curve& curve);
std::vector<Span> spans_of(const Sketch& sketch);

/// The span between two points of a profile. A bulge too slight to matter gives a segment.
Span bulged_span(const Vec3& from, const Vec3& to, double bulge);

/// Where two spans cross. Places where they only touch, to within `slack`, may be left out.
std::vector<Vec3> crossings(const Span& a, const Span& b, double slack);

}  // namespace kumiki::sketch
