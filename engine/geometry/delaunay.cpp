#include "geometry/delaunay.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <unordered_set>

namespace kumiki {
namespace {

/// A flip must gain this much, in radians, so that points on one circle are left alone.
constexpr double kLeastGain = 1e-6;

/// Rounding could in principle make flips go round in circles; this many per triangle end that.
constexpr std::size_t kMostFlips = 200;

std::uint64_t key(std::uint32_t from, std::uint32_t to) { return std::uint64_t{from} << 32U | to; }

/// Whether the angles at `c` and `d`, on either side of ab, add up to more than half a turn.
bool too_thin(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d) {
  const double sine_c = length(cross(a - c, b - c));
  const double sine_d = length(cross(a - d, b - d));
  const double cosine_c = dot(a - c, b - c);
  const double cosine_d = dot(a - d, b - d);
  const double sine = sine_c * cosine_d + cosine_c * sine_d;
  return sine < -kLeastGain * std::abs(cosine_c * cosine_d - sine_c * sine_d) ||
         (cosine_c < 0 && cosine_d < 0);
}

}  // namespace

void flip_to_delaunay(const Region& region, const Projection& view,
                      std::vector<Triangle>& triangles) {
  if (triangles.size() < 2) return;
  std::unordered_set<std::uint64_t> fixed;
  for (const auto& [from, to] : region.segments) fixed.insert(key(from, to));
  std::unordered_map<std::uint64_t, std::size_t> left_of;
  std::vector<Segment> pending;
  const auto enter = [&](std::size_t index) {
    for (int i = 0; i < 3; ++i) {
      const Segment side{triangles[index][i], triangles[index][(i + 1) % 3]};
      if (fixed.contains(key(side[0], side[1]))) continue;
      left_of[key(side[0], side[1])] = index;
      pending.push_back(side);
    }
  };
  for (std::size_t i = 0; i < triangles.size(); ++i) enter(i);

  const std::vector<Point>& points = region.points;
  for (std::size_t flips = 0; !pending.empty() && flips < kMostFlips * triangles.size();) {
    const std::uint32_t a = pending.back()[0];
    const std::uint32_t b = pending.back()[1];
    pending.pop_back();
    const auto left = left_of.find(key(a, b));
    const auto right = left_of.find(key(b, a));
    if (left == left_of.end() || right == left_of.end()) continue;
    const std::size_t first = left->second;
    const std::size_t second = right->second;
    const auto apex = [&](const Triangle& t) { return t[0] + t[1] + t[2] - a - b; };
    const std::uint32_t c = apex(triangles[first]);
    const std::uint32_t d = apex(triangles[second]);
    if (!too_thin(points[a].position(), points[b].position(), points[c].position(),
                  points[d].position()) ||
        turn(view, points[a], points[d], points[c]) <= 0 ||
        turn(view, points[b], points[c], points[d]) <= 0) {
      continue;
    }
    left_of.erase(left);
    left_of.erase(right);
    triangles[first] = {a, d, c};
    triangles[second] = {b, c, d};
    enter(first);
    enter(second);
    ++flips;
  }
}

}  // namespace kumiki
