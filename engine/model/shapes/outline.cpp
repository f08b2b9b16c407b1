#include "model/shapes/outline.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <string>

#include "geometry/affine.h"
#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "model/shapes/limits.h"

namespace kumiki {
namespace {

using Loop = std::vector<OutlineCorner>;

/// A corner nearer than this to an arc's end is left out, as a fraction of a facet's angle.
constexpr double kShortestFacet = 0.01;

double degrees(double radians) { return radians * 180 / std::numbers::pi; }

Vec3 position(const ProfilePoint& point) { return {point.x, point.y, 0}; }

/// Appends the side that leaves `from`. With `must_bend`, an arc is never a single chord.
void append_side(Loop& loop, const ProfilePoint& from, const Vec3& to, int segments,
                 bool must_bend) {
  const Vec3 start = position(from);
  const Vec3 chord = to - start;
  if (std::abs(from.bulge) * length(chord) / 2 < kWeldDistance) {
    loop.push_back({start, std::nullopt});
    return;
  }
  const Vec3 left{-chord.y, chord.x, 0};
  const Vec3 centre = (start + to) / 2 + left * ((1 / from.bulge - from.bulge) / 4);
  const OutlineCorner::Circle circle{centre, length(start - centre)};
  const double first = degrees(std::atan2(start.y - centre.y, start.x - centre.x));
  const double sweep = degrees(4 * std::atan(from.bulge));
  std::vector<double> angles = facet_angles(first, sweep, segments);
  if (angles.empty() && must_bend) angles.push_back(first + sweep / 2);
  loop.push_back({start, circle});
  for (const double angle : angles) {
    loop.push_back({centre + unit_circle(angle) * circle.radius, circle});
  }
}

bool lies_on_one_line(const Loop& loop) {
  if (loop.size() < 3) return true;
  const Vec3 start = loop.front().at;
  Vec3 longest;
  for (const OutlineCorner& corner : loop) {
    if (length(corner.at - start) > length(longest)) longest = corner.at - start;
  }
  return std::all_of(loop.begin(), loop.end(), [&](const OutlineCorner& corner) {
    return length(cross(corner.at - start, normalized(longest))) < kSnapDistance;
  });
}

Loop facet_loop(const std::vector<ProfilePoint>& points, std::size_t first_side, int segments,
                bool must_bend) {
  Loop loop;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const Vec3 next = position(points[(i + 1) % points.size()]);
    if (max_norm(next - position(points[i])) < kSnapDistance) continue;
    const std::size_t before = loop.size();
    append_side(loop, points[i], next, segments, must_bend);
    for (std::size_t k = before; k < loop.size(); ++k) loop[k].side = first_side + i;
    require_facets_within_limit(static_cast<double>(loop.size()));
  }
  return loop;
}

}  // namespace

std::vector<double> facet_angles(double from, double sweep, int segments) {
  const double low = std::min(from, from + sweep) * segments / 360 + kShortestFacet;
  const double high = std::max(from, from + sweep) * segments / 360 - kShortestFacet;
  std::vector<double> angles;
  for (auto step = static_cast<int>(std::ceil(low)); step <= high; ++step) {
    angles.push_back(360.0 * (((step % segments) + segments) % segments) / segments);
  }
  if (sweep < 0) std::reverse(angles.begin(), angles.end());
  return angles;
}

Outline facet_profile(const Profile& profile, int segments) {
  Outline outline;
  double corners = 0;
  std::size_t sides = 0;
  for (const auto& points : profile) {
    Loop loop = facet_loop(points, sides, segments, false);
    if (lies_on_one_line(loop)) loop = facet_loop(points, sides, segments, true);
    if (lies_on_one_line(loop)) {
      throw Error("invalid-shape", "profile[" + std::to_string(outline.size()) +
                                       "] encloses nothing: its points lie on one line");
    }
    corners += static_cast<double>(loop.size());
    require_facets_within_limit(corners);
    sides += points.size();
    outline.push_back(std::move(loop));
  }
  return outline;
}

Outline facet_circle(const Vec3& centre, double radius, int segments) {
  Loop loop;
  for (int step = 0; step < segments; ++step) {
    loop.push_back({centre + unit_circle(360.0 * step / segments) * radius, {{centre, radius}}});
  }
  return {loop};
}

}  // namespace kumiki
