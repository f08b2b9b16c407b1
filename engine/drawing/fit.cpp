#include "drawing/fit.h"

#include <optional>

#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

Vec2 farthest_from(const std::vector<Vec2>& points, Vec2 origin) {
  return *std::max_element(points.begin(), points.end(), [&](Vec2 a, Vec2 b) {
    return distance(a, origin) < distance(b, origin);
  });
}

/// A circle seen edge-on runs to and fro, so the segment spans the extremes and not the ends.
std::optional<Stroke> fit_segment(const std::vector<Vec2>& points, double slack) {
  const Vec2 to = farthest_from(points, points.front());
  const Vec2 from = farthest_from(points, to);
  const Vec2 along = normalized(to - from);
  const double reach = slack + kExactShare * distance(from, to);
  for (const Vec2 point : points) {
    if (std::abs(cross(along, point - from)) > reach) return std::nullopt;
  }
  return segment(from, to);
}

std::optional<Vec2> circumcentre(Vec2 a, Vec2 b, Vec2 c) {
  const Vec2 u = b - a;
  const Vec2 v = c - a;
  const double area = cross(u, v);
  if (area == 0) return std::nullopt;
  return a + left_of(u * dot(v, v) - v * dot(u, u)) / (2 * area);
}

/// The circle passes through the ends and the middle, where Bézier arcs are exact.
std::optional<Stroke> fit_arc(const Stroke& stroke) {
  const std::vector<Vec2>& points = stroke.points;
  const std::size_t count = points.size();
  if (count < 5) return std::nullopt;
  const double size = length(stroke);
  const bool nearly_closed = distance(stroke.from(), stroke.to()) < 0.1 * size;
  const std::optional<Vec2> centre =
      nearly_closed ? circumcentre(points[0], points[count / 4], points[count / 2])
                    : circumcentre(points[0], points[count / 2], points.back());
  if (!centre) return std::nullopt;
  const double radius = distance(*centre, points[0]);
  const double reach = kRoundShare * std::min(radius, size);
  double sweep = 0;
  for (std::size_t i = 1; i < count; ++i) {
    if (std::abs(distance(*centre, points[i]) - radius) > reach) return std::nullopt;
    const Vec2 before = points[i - 1] - *centre;
    const Vec2 after = points[i] - *centre;
    const double step = std::atan2(cross(before, after), dot(before, after));
    if (step * sweep < -1e-9) return std::nullopt;
    sweep += step;
  }
  if (std::abs(sweep) > kFullTurn - kRoundShare) sweep = kFullTurn;
  return arc(*centre, radius, angle_of(points[0] - *centre), sweep);
}

}  // namespace

Stroke simplest(const Stroke& stroke, double slack) {
  if (stroke.shape != Shape::kCurve) return stroke;
  std::optional<Stroke> fitted = fit_segment(stroke.points, slack);
  if (!fitted) fitted = fit_arc(stroke);
  if (!fitted) return stroke;
  fitted->hidden = stroke.hidden;
  return *fitted;
}

Stroke bulged(Vec2 from, Vec2 to, double bulge) {
  if (std::abs(bulge) < 1e-7 || from == to) return segment(from, to);
  const Vec2 centre = (from + to) / 2 + left_of(to - from) * ((1 - bulge * bulge) / (4 * bulge));
  return arc(centre, distance(centre, from), angle_of(from - centre), 4 * std::atan(bulge));
}

Stroke ellipse(Vec2 centre, Vec2 major, Vec2 minor, double start, double sweep) {
  return mapped(arc({}, 1, start, sweep), {major, minor, centre});
}

}  // namespace kumiki::drawing
