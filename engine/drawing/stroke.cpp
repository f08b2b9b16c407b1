#include "drawing/stroke.h"

#include <cstddef>
#include <utility>

namespace kumiki::drawing {
namespace {

constexpr double kDisplayStep = kPi / 36;
constexpr double kCurveStep = kPi / 180;

bool spans(const Stroke& arc, double angle) { return wrapped(angle - arc.start) <= arc.sweep; }

Vec2 nearest_on_segment(Vec2 from, Vec2 to, Vec2 point) {
  const Vec2 along = to - from;
  const double squared = dot(along, along);
  if (squared == 0) return from;
  return from + along * std::clamp(dot(point - from, along) / squared, 0.0, 1.0);
}

std::vector<Vec2> arc_points(const Stroke& arc, double step) {
  const int count = std::max(2, static_cast<int>(std::ceil(arc.sweep / step)));
  std::vector<Vec2> points{arc.from()};
  for (int i = 1; i < count; ++i) points.push_back(point_at(arc, static_cast<double>(i) / count));
  points.push_back(arc.to());
  return points;
}

double place_on_arc(const Stroke& arc, Vec2 point) {
  const double angle = wrapped(angle_of(point - arc.centre) - arc.start);
  if (angle <= arc.sweep) return angle * arc.radius;
  return angle - arc.sweep < kFullTurn - angle ? length(arc) : 0;
}

bool keeps_circles(const Map2& map) {
  const double slack = 1e-5 * dot(map.x, map.x);
  return std::abs(dot(map.x, map.x) - dot(map.y, map.y)) <= slack &&
         std::abs(dot(map.x, map.y)) <= slack;
}

}  // namespace

Stroke segment(Vec2 from, Vec2 to) {
  Stroke stroke;
  stroke.points = {from, to};
  return stroke;
}

Stroke arc(Vec2 centre, double radius, double start, double sweep) {
  Stroke stroke;
  stroke.shape = Shape::kArc;
  stroke.centre = centre;
  stroke.radius = radius;
  if (std::abs(sweep) > kFullTurn - 1e-9) {
    stroke.sweep = kFullTurn;
    stroke.points.assign(2, centre + Vec2{radius, 0});
    return stroke;
  }
  stroke.start = wrapped(sweep < 0 ? start + sweep : start);
  stroke.sweep = std::abs(sweep);
  stroke.points = {centre + unit_at(stroke.start) * radius,
                   centre + unit_at(stroke.start + stroke.sweep) * radius};
  return stroke;
}

Stroke circle(Vec2 centre, double radius) { return arc(centre, radius, 0, kFullTurn); }

Stroke curve(std::vector<Vec2> points) {
  Stroke stroke;
  stroke.shape = Shape::kCurve;
  stroke.points = std::move(points);
  return stroke;
}

double length(const Stroke& stroke) {
  if (stroke.shape == Shape::kArc) return stroke.radius * stroke.sweep;
  double sum = 0;
  for (std::size_t i = 1; i < stroke.points.size(); ++i) {
    sum += distance(stroke.points[i - 1], stroke.points[i]);
  }
  return sum;
}

Rect bounds(const Stroke& stroke) {
  Rect box;
  for (const Vec2 point : stroke.points) box.include(point);
  if (stroke.shape != Shape::kArc) return box;
  Vec2 toward{1, 0};
  for (int quadrant = 0; quadrant < 4; ++quadrant, toward = left_of(toward)) {
    if (spans(stroke, quadrant * kPi / 2)) box.include(stroke.centre + toward * stroke.radius);
  }
  return box;
}

Vec2 point_at(const Stroke& stroke, double t) {
  if (t <= 0) return stroke.from();
  if (t >= 1) return stroke.to();
  if (stroke.shape == Shape::kArc) {
    return stroke.centre + unit_at(stroke.start + stroke.sweep * t) * stroke.radius;
  }
  double left = length(stroke) * t;
  for (std::size_t i = 1; i < stroke.points.size(); ++i) {
    const Vec2 step = stroke.points[i] - stroke.points[i - 1];
    const double size = length(step);
    if (left < size) return stroke.points[i - 1] + step * (left / size);
    left -= size;
  }
  return stroke.to();
}

Vec2 nearest_point(const Stroke& stroke, Vec2 point) {
  if (stroke.shape == Shape::kArc) {
    const Vec2 out = point - stroke.centre;
    if (out != Vec2{} && spans(stroke, angle_of(out))) {
      return stroke.centre + normalized(out) * stroke.radius;
    }
    const bool first = distance(stroke.from(), point) < distance(stroke.to(), point);
    return first ? stroke.from() : stroke.to();
  }
  Vec2 best = stroke.from();
  for (std::size_t i = 1; i < stroke.points.size(); ++i) {
    const Vec2 near = nearest_on_segment(stroke.points[i - 1], stroke.points[i], point);
    if (dot(near - point, near - point) < dot(best - point, best - point)) best = near;
  }
  return best;
}

double distance(const Stroke& stroke, Vec2 point) {
  return distance(nearest_point(stroke, point), point);
}

double place_on(const Stroke& stroke, Vec2 point) {
  if (stroke.shape == Shape::kArc) return place_on_arc(stroke, point);
  double passed = 0;
  double place = 0;
  double nearest = Rect::kFar;
  for (std::size_t i = 1; i < stroke.points.size(); ++i) {
    const Vec2 from = stroke.points[i - 1];
    const Vec2 step = stroke.points[i] - from;
    const double along = std::clamp(dot(point - from, normalized(step)), 0.0, length(step));
    const double gap = distance(from + normalized(step) * along, point);
    if (gap < nearest) place = passed + along;
    nearest = std::min(nearest, gap);
    passed += length(step);
  }
  return place;
}

Stroke part_of(const Stroke& stroke, double from, double to) {
  const double whole = length(stroke);
  Stroke part = stroke;
  if (stroke.shape == Shape::kArc) {
    part = arc(stroke.centre, stroke.radius, stroke.start + from / stroke.radius,
               (to - from) / stroke.radius);
    part.hidden = stroke.hidden;
    return part;
  }
  part.points = {point_at(stroke, from / whole)};
  double place = 0;
  for (std::size_t i = 1; i + 1 < stroke.points.size(); ++i) {
    place += distance(stroke.points[i - 1], stroke.points[i]);
    if (from < place && place < to) part.points.push_back(stroke.points[i]);
  }
  part.points.push_back(point_at(stroke, to / whole));
  return part;
}

std::vector<Vec2> polyline(const Stroke& stroke) {
  return stroke.shape == Shape::kArc ? arc_points(stroke, kDisplayStep) : stroke.points;
}

Stroke mapped(const Stroke& stroke, const Map2& map) {
  Stroke image = stroke;
  if (stroke.shape == Shape::kArc && keeps_circles(map)) {
    const double start = angle_of(map.direction(unit_at(stroke.start)));
    image = arc(map.point(stroke.centre), stroke.radius * map.scale(), start,
                map.determinant() < 0 ? -stroke.sweep : stroke.sweep);
  } else {
    if (stroke.shape == Shape::kArc) image = curve(arc_points(stroke, kCurveStep));
    for (Vec2& point : image.points) point = map.point(point);
  }
  image.hidden = stroke.hidden;
  return image;
}

}  // namespace kumiki::drawing
