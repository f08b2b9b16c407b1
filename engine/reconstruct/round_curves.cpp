#include "reconstruct/round_curves.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace kumiki::reconstruct {
namespace {

/// How far the points of a spline may stray from the circle that it stands for, in radii.
constexpr double kSplineError = 0.002;

bool runs_along(const Stroke& curve, const Stroke& arc, double tolerance) {
  return std::all_of(curve.points.begin(), curve.points.end(), [&](Vec2 point) {
    return std::abs(distance(point, arc.centre) - arc.radius) <=
           tolerance + kSplineError * arc.radius;
  });
}

Stroke as_arc(const Stroke& curve, const Stroke& circle) {
  double sweep = 0;
  for (std::size_t i = 1; i < curve.points.size(); ++i) {
    const Vec2 from = curve.points[i - 1] - circle.centre;
    const Vec2 to = curve.points[i] - circle.centre;
    sweep += std::atan2(cross(from, to), dot(from, to));
  }
  Stroke arc =
      drawing::arc(circle.centre, circle.radius, angle_of(curve.from() - circle.centre), sweep);
  if (!arc.is_circle()) {
    arc.points =
        sweep > 0 ? std::vector{curve.from(), curve.to()} : std::vector{curve.to(), curve.from()};
  }
  arc.hidden = curve.hidden;
  return arc;
}

// The circle through the ends of a fillet that is drawn coarsely. One end at least is at a
// quadrant, which fixes the centre better than the rough points between them do.
std::optional<Stroke> fillet_through(const Stroke& curve, double tolerance) {
  for (const auto& [square, other] :
       {std::pair{curve.from(), curve.to()}, {curve.to(), curve.from()}}) {
    const Vec2 step = other - square;
    for (const int slot : {0, 1}) {
      if (std::min(std::abs(step.x), std::abs(step.y)) < 0.3 * length(step) ||
          length(step) <= 4 * tolerance)
        continue;
      Vec2 centre = square;
      centre[slot] += dot(step, step) / (2 * step[slot]);
      const Stroke circle = drawing::circle(centre, distance(centre, square));
      if (runs_along(curve, circle, tolerance)) return circle;
    }
  }
  return std::nullopt;
}

}  // namespace

void round_curves(std::vector<Stroke>& strokes, double tolerance) {
  for (Stroke& curve : strokes) {
    if (curve.shape != Shape::kCurve) continue;
    const auto circle = std::find_if(strokes.begin(), strokes.end(), [&](const Stroke& other) {
      return other.shape == Shape::kArc && runs_along(curve, other, tolerance);
    });
    if (circle != strokes.end()) {
      curve = as_arc(curve, *circle);
    } else if (const std::optional<Stroke> fillet = fillet_through(curve, tolerance)) {
      curve = as_arc(curve, *fillet);
    }
  }
}

}  // namespace kumiki::reconstruct
