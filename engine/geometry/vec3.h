#pragma once

#include <algorithm>
#include <cmath>

namespace kumiki {

/// A position in millimetres, or a direction, in floating point.
struct Vec3 {
  double x = 0;
  double y = 0;
  double z = 0;

  double operator[](int axis) const { return axis == 0 ? x : axis == 1 ? y : z; }
  double& operator[](int axis) { return axis == 0 ? x : axis == 1 ? y : z; }
  bool operator==(const Vec3&) const = default;
};

inline Vec3 operator+(const Vec3& a, const Vec3& b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
inline Vec3 operator-(const Vec3& a, const Vec3& b) { return {a.x - b.x, a.y - b.y, a.z - b.z}; }
inline Vec3 operator-(const Vec3& a) { return {-a.x, -a.y, -a.z}; }
inline Vec3 operator*(const Vec3& a, double k) { return {a.x * k, a.y * k, a.z * k}; }
inline Vec3 operator/(const Vec3& a, double k) { return {a.x / k, a.y / k, a.z / k}; }
inline double dot(const Vec3& a, const Vec3& b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
inline double length(const Vec3& a) { return std::sqrt(dot(a, a)); }
inline double sum_norm(const Vec3& a) { return std::abs(a.x) + std::abs(a.y) + std::abs(a.z); }

inline double max_norm(const Vec3& a) {
  return std::max({std::abs(a.x), std::abs(a.y), std::abs(a.z)});
}

inline Vec3 cross(const Vec3& a, const Vec3& b) {
  return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

/// `a` scaled to length one. Zero stays zero.
inline Vec3 normalized(const Vec3& a) {
  const double size = length(a);
  return size > 0 ? a / size : a;
}

inline Vec3 unit_axis(int axis) {
  Vec3 unit;
  unit[axis] = 1;
  return unit;
}

inline double distance_to_segment(const Vec3& position, const Vec3& from, const Vec3& to) {
  const Vec3 along = to - from;
  const double square = dot(along, along);
  const double t = square > 0 ? std::clamp(dot(position - from, along) / square, 0.0, 1.0) : 0;
  return length(from + along * t - position);
}

/// The axis of the component with the largest magnitude.
inline int dominant_axis(const Vec3& a) {
  const int axis = std::abs(a.y) > std::abs(a.x) ? 1 : 0;
  return std::abs(a.z) > std::abs(a[axis]) ? 2 : axis;
}

}  // namespace kumiki
