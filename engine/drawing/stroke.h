#pragma once

#include <vector>

#include "drawing/vec2.h"

namespace kumiki::drawing {

enum class Shape { kSegment, kArc, kCurve };

/// One drawn line. It runs from `points.front()` to `points.back()`, whatever its shape.
struct Stroke {
  Shape shape = Shape::kSegment;
  /// The two ends of a segment or an arc, or all points of a curve (an ellipse, a spline).
  std::vector<Vec2> points;
  /// An arc runs anticlockwise from the angle `start` through `sweep` radians, in (0, 2π].
  Vec2 centre;
  double radius = 0;
  double start = 0;
  double sweep = 0;
  /// Drawn dashed: an edge behind material.
  bool hidden = false;

  [[nodiscard]] Vec2 from() const { return points.front(); }
  [[nodiscard]] Vec2 to() const { return points.back(); }
  [[nodiscard]] bool is_circle() const { return shape == Shape::kArc && sweep >= kFullTurn; }
};

Stroke segment(Vec2 from, Vec2 to);
/// A negative `sweep` names the same points as the anticlockwise arc that ends at `start`.
Stroke arc(Vec2 centre, double radius, double start, double sweep);
Stroke circle(Vec2 centre, double radius);
/// Precondition: two points or more.
Stroke curve(std::vector<Vec2> points);

double length(const Stroke& stroke);
Rect bounds(const Stroke& stroke);

/// The point at the share `t` of the stroke's length, in [0, 1].
Vec2 point_at(const Stroke& stroke, double t);

/// The point of the stroke that is nearest to `point`.
Vec2 nearest_point(const Stroke& stroke, Vec2 point);
double distance(const Stroke& stroke, Vec2 point);

/// How far along the stroke its nearest point to `point` is.
double place_on(const Stroke& stroke, Vec2 point);

/// The piece between two places along the stroke.
Stroke part_of(const Stroke& stroke, double from, double to);

/// The stroke as a polyline, with a corner at least every 5 degrees of an arc.
std::vector<Vec2> polyline(const Stroke& stroke);

/// The image of a stroke. An arc becomes a curve where the map does not keep circles.
Stroke mapped(const Stroke& stroke, const Map2& map);

}  // namespace kumiki::drawing
