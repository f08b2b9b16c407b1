#pragma once

#include <cmath>
#include <vector>

#include "sketch/profile/enclosure.h"

namespace kumiki::sketch {

/// Line i runs from corner i to the next.
inline void add_polygon(Sketch& sketch, const std::vector<Vec3>& corners) {
  const auto first = static_cast<int>(sketch.points.size());
  const auto count = static_cast<int>(corners.size());
  for (int i = 0; i < count; ++i) {
    sketch.points.push_back(corners[i]);
    sketch.curves.push_back({Curve::Type::line, {first + i, first + (i + 1) % count}});
  }
}

inline void add_rectangle(Sketch& sketch, const Vec3& low, const Vec3& high) {
  add_polygon(sketch, {low, {high.x, low.y}, high, {low.x, high.y}});
}

inline void add_line(Sketch& sketch, const Vec3& from, const Vec3& to) {
  sketch.curves.push_back({Curve::Type::line, {add_point(sketch, from), add_point(sketch, to)}});
}

inline void add_circle(Sketch& sketch, const Vec3& centre, double radius) {
  sketch.curves.push_back({Curve::Type::circle, {add_point(sketch, centre)}, radius});
}

/// By the shoelace formula, with a circular segment for each bulge.
inline double loop_area(const std::vector<ProfilePoint>& loop) {
  double area = 0;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const ProfilePoint& a = loop[i];
    const ProfilePoint& b = loop[(i + 1) % loop.size()];
    area += (a.x * b.y - a.y * b.x) / 2;
    if (a.bulge == 0) continue;
    const double angle = 4 * std::atan(a.bulge);
    const double radius = std::hypot(b.x - a.x, b.y - a.y) / 2 / std::sin(angle / 2);
    area += radius * radius * (angle - std::sin(angle)) / 2;
  }
  return area;
}

}  // namespace kumiki::sketch
