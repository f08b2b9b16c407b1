#include "reconstruct/junctions.h"

#include <cmath>
#include <map>

namespace kumiki::reconstruct {
namespace {

std::vector<Vec2> line_and_line(const Stroke& a, const Stroke& b) {
  const Vec2 along_a = a.to() - a.from();
  const Vec2 along_b = b.to() - b.from();
  const double turn = cross(along_a, along_b);
  if (std::abs(turn) <= 1e-6 * length(along_a) * length(along_b)) return {};
  Vec2 point = a.from() + along_a * (cross(b.from() - a.from(), along_b) / turn);
  for (int slot = 0; slot < 2; ++slot) {
    if (along_b[slot] == 0) point[slot] = b.from()[slot];
  }
  return {point};
}

// Where a circle meets the line through `foot`, which is the line's nearest point to its centre.
std::vector<Vec2> chord_ends(const Stroke& circle, Vec2 foot, Vec2 along, double tolerance) {
  const double apart = distance(circle.centre, foot);
  if (apart > circle.radius - tolerance) return {foot};
  const Vec2 half = along * std::sqrt(circle.radius * circle.radius - apart * apart);
  return {foot - half, foot + half};
}

std::vector<Vec2> line_and_circle(const Stroke& line, const Stroke& circle, double tolerance) {
  const Vec2 along = normalized(line.to() - line.from());
  const Vec2 foot = line.from() + along * dot(circle.centre - line.from(), along);
  return chord_ends(circle, foot, along, tolerance);
}

std::vector<Vec2> circle_and_circle(const Stroke& a, const Stroke& b, double tolerance) {
  const double apart = distance(a.centre, b.centre);
  if (apart <= tolerance) return {};
  const Vec2 toward = (b.centre - a.centre) / apart;
  const double reach = (apart * apart + a.radius * a.radius - b.radius * b.radius) / (2 * apart);
  return chord_ends(a, a.centre + toward * reach, left_of(toward), tolerance);
}

/// A set of points in which two that are within the tolerance count as one.
class PointSet {
 public:
  explicit PointSet(double tolerance) : tolerance_(tolerance) {}

  void add(Vec2 point) {
    const auto end = by_x_.upper_bound(point.x + tolerance_);
    for (auto near = by_x_.lower_bound(point.x - tolerance_); near != end; ++near) {
      if (std::abs(near->second - point.y) <= tolerance_) return;
    }
    by_x_.emplace(point.x, point.y);
  }

  [[nodiscard]] std::vector<Vec2> points() const {
    std::vector<Vec2> all;
    for (const auto& [x, y] : by_x_) all.push_back({x, y});
    return all;
  }

 private:
  double tolerance_;
  std::multimap<double, double> by_x_;
};

// Strokes that run on from each other at a tangent stay within the tolerance of each other for a
// long way, so their computed contact would be a second junction beside the true one.
bool repeats_an_end(Vec2 point, const Stroke& a, const Stroke& b, double tolerance) {
  if (a.is_circle()) return false;
  for (const Vec2 end : {a.from(), a.to()}) {
    const Vec2 middle = (end + point) / 2;
    if (distance(b, end) <= tolerance && distance(a, middle) <= tolerance &&
        distance(b, middle) <= tolerance) {
      return true;
    }
  }
  return false;
}

}  // namespace

std::vector<Vec2> crossings(const Stroke& a, const Stroke& b, double tolerance) {
  if (b.shape < a.shape) return crossings(b, a, tolerance);
  std::vector<Vec2> points;
  if (b.shape == Shape::kCurve) {
    const Rect reach = bounds(a).padded(tolerance);
    for (std::size_t i = 1; i < b.points.size(); ++i) {
      const Stroke chord = drawing::segment(b.points[i - 1], b.points[i]);
      if (!reach.overlaps(bounds(chord))) continue;
      for (const Vec2 point : crossings(chord, a, tolerance)) points.push_back(point);
    }
    return points;
  }
  points = b.shape == Shape::kSegment   ? line_and_line(a, b)
           : a.shape == Shape::kSegment ? line_and_circle(a, b, tolerance)
                                        : circle_and_circle(a, b, tolerance);
  std::erase_if(points, [&](Vec2 point) {
    return distance(a, point) > tolerance || distance(b, point) > tolerance;
  });
  return points;
}

std::vector<Vec2> junctions(const std::vector<Stroke>& strokes, double tolerance) {
  PointSet found(tolerance);
  // The ends of segments come first because they are the most exact.
  for (const Shape shape : {Shape::kSegment, Shape::kArc, Shape::kCurve}) {
    for (const Stroke& stroke : strokes) {
      if (stroke.shape != shape || stroke.is_circle()) continue;
      found.add(stroke.from());
      found.add(stroke.to());
    }
  }
  std::vector<Rect> boxes;
  for (const Stroke& stroke : strokes) boxes.push_back(bounds(stroke).padded(tolerance));
  for (std::size_t i = 0; i < strokes.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      if (!boxes[i].overlaps(boxes[j])) continue;
      for (const Vec2 point : crossings(strokes[i], strokes[j], tolerance)) {
        if (!repeats_an_end(point, strokes[i], strokes[j], tolerance) &&
            !repeats_an_end(point, strokes[j], strokes[i], tolerance)) {
          found.add(point);
        }
      }
    }
  }
  return found.points();
}

}  // namespace kumiki::reconstruct
