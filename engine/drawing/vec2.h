#pragma once

#include <algorithm>
#include <cmath>
#include <limits>

namespace kumiki::drawing {

constexpr double kPi = 3.14159265358979323846;
constexpr double kFullTurn = 2 * kPi;

/// A position or a direction in the plane of a sheet or a view.
struct Vec2 {
  double x = 0;
  double y = 0;

  double operator[](int axis) const { return axis == 0 ? x : y; }
  double& operator[](int axis) { return axis == 0 ? x : y; }
  bool operator==(const Vec2&) const = default;
};

inline Vec2 operator+(Vec2 a, Vec2 b) { return {a.x + b.x, a.y + b.y}; }
inline Vec2 operator-(Vec2 a, Vec2 b) { return {a.x - b.x, a.y - b.y}; }
inline Vec2 operator-(Vec2 a) { return {-a.x, -a.y}; }
inline Vec2 operator*(Vec2 a, double k) { return {a.x * k, a.y * k}; }
inline Vec2 operator/(Vec2 a, double k) { return {a.x / k, a.y / k}; }
inline double dot(Vec2 a, Vec2 b) { return a.x * b.x + a.y * b.y; }
inline double cross(Vec2 a, Vec2 b) { return a.x * b.y - a.y * b.x; }
inline double length(Vec2 a) { return std::sqrt(dot(a, a)); }
inline double distance(Vec2 a, Vec2 b) { return length(b - a); }
inline Vec2 left_of(Vec2 a) { return {-a.y, a.x}; }
inline Vec2 unit_at(double radians) { return {std::cos(radians), std::sin(radians)}; }
inline double angle_of(Vec2 a) { return std::atan2(a.y, a.x); }

/// `a` scaled to length one. Zero stays zero.
inline Vec2 normalized(Vec2 a) {
  const double size = length(a);
  return size > 0 ? a / size : a;
}

/// The same angle within [0, 2π).
inline double wrapped(double radians) {
  const double rest = radians - kFullTurn * std::floor(radians / kFullTurn);
  return rest < kFullTurn ? rest : 0;
}

/// A closed axis-aligned rectangle. The default one is empty.
struct Rect {
  static constexpr double kFar = std::numeric_limits<double>::infinity();

  Vec2 low{kFar, kFar};
  Vec2 high{-kFar, -kFar};

  [[nodiscard]] bool empty() const { return low.x > high.x; }
  [[nodiscard]] Vec2 size() const { return high - low; }
  [[nodiscard]] Vec2 middle() const { return (low + high) / 2; }
  [[nodiscard]] double diagonal() const { return empty() ? 0 : length(size()); }

  void include(const Rect& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  void include(Vec2 point) { include(Rect{point, point}); }

  [[nodiscard]] Rect padded(double margin) const {
    return {low - Vec2{margin, margin}, high + Vec2{margin, margin}};
  }
  [[nodiscard]] bool overlaps(const Rect& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y;
  }
  [[nodiscard]] bool contains(const Rect& other) const {
    return low.x <= other.low.x && other.high.x <= high.x && low.y <= other.low.y &&
           other.high.y <= high.y;
  }
  [[nodiscard]] bool contains(Vec2 point) const { return contains(Rect{point, point}); }
};

inline double max_side(const Rect& box) { return std::max(box.size().x, box.size().y); }

/// A linear map of the plane followed by a shift. The default one is the identity.
struct Map2 {
  Vec2 x{1, 0};  ///< The image of the first axis.
  Vec2 y{0, 1};  ///< The image of the second axis.
  Vec2 shift;

  [[nodiscard]] Vec2 direction(Vec2 v) const { return x * v.x + y * v.y; }
  [[nodiscard]] Vec2 point(Vec2 p) const { return direction(p) + shift; }
  [[nodiscard]] double determinant() const { return cross(x, y); }
  /// The factor by which lengths grow, on average over all directions.
  [[nodiscard]] double scale() const { return std::sqrt(std::abs(determinant())); }
};

/// The map that applies `first`, then `second`.
inline Map2 then(const Map2& first, const Map2& second) {
  return {second.direction(first.x), second.direction(first.y), second.point(first.shift)};
}

/// Precondition: the determinant is not zero.
inline Map2 inverse(const Map2& map) {
  const double determinant = map.determinant();
  Map2 back{Vec2{map.y.y, -map.x.y} / determinant, Vec2{-map.y.x, map.x.x} / determinant, {}};
  back.shift = -back.direction(map.shift);
  return back;
}

inline Map2 shift_by(Vec2 by) { return {{1, 0}, {0, 1}, by}; }
inline Map2 scale_by(double x, double y) { return {{x, 0}, {0, y}, {}}; }
inline Map2 turn_by(double radians) { return {unit_at(radians), left_of(unit_at(radians)), {}}; }

}  // namespace kumiki::drawing
