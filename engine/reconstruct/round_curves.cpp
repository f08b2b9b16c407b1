#include "reconstruct/round_curves.h"

#include <algorithm>
#include <cmath>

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
  arc.hidden = curve.hidden;
  return arc;
}

}  // namespace

void round_curves(std::vector<Stroke>& strokes, double tolerance) {
  for (Stroke& curve : strokes) {
    if (curve.shape != Shape::kCurve) continue;
    const auto circle = std::find_if(strokes.begin(), strokes.end(), [&](const Stroke& other) {
      return other.shape == Shape::kArc && runs_along(curve, other, tolerance);
    });
    if (circle != strokes.end()) curve = as_arc(curve, *circle);
  }
}

}  // namespace kumiki::reconstruct
