#include "sketch/span.h"

#include <algorithm>
#include <cmath>

namespace kumiki::sketch {
namespace {

double within_a_turn(double radians) { return radians - kTurn * std::floor(radians / kTurn); }

std::vector<Vec3> lines_meet(const Span& a, const Span& b) {
  const Vec3 u = a.to - a.from;
  const Vec3 v = b.to - b.from;
  const double sine = cross(u, v).z;
  if (std::abs(sine) <= 1e-9 * length(u) * length(v)) return {};
  return {a.from + u * (cross(b.from - a.from, v).z / sine)};
}

std::vector<Vec3> line_meets_circle(const Span& line, const Span& circle, double slack) {
  const Vec3 along = normalized(line.to - line.from);
  const Vec3 foot = line.from + along * dot(circle.centre - line.from, along);
  const double off = length(foot - circle.centre);
  const double radius = circle.radius();
  if (off >= radius - slack) return {};
  const Vec3 half = along * std::sqrt(radius * radius - off * off);
  return {foot - half, foot + half};
}

std::vector<Vec3> circles_meet(const Span& a, const Span& b, double slack) {
  const double apart = length(b.centre - a.centre);
  const double first = a.radius();
  const double second = b.radius();
  if (apart >= first + second - slack || apart <= std::abs(first - second) + slack) return {};
  const Vec3 along = (b.centre - a.centre) / apart;
  const double ahead = (apart * apart + first * first - second * second) / (2 * apart);
  const Vec3 half = left_of(along) * std::sqrt(std::max(0.0, first * first - ahead * ahead));
  return {a.centre + along * ahead - half, a.centre + along * ahead + half};
}

}  // namespace

double Span::size() const { return round() ? radius() * std::abs(sweep) : length(to - from); }

Box Span::box() const {
  Box box{from, from};
  box.include(to);
  if (!round()) return box;
  for (const Vec3& way : {Vec3{1, 0, 0}, Vec3{0, 1, 0}, Vec3{-1, 0, 0}, Vec3{0, -1, 0}}) {
    box.include(nearest(centre + way * radius()));
  }
  return box;
}

Vec3 Span::at(double share) const {
  if (share == 1) return to;
  if (!round()) return from + (to - from) * share;
  const Vec3 turn = heading(sweep * share);
  return centre + (from - centre) * turn.x + left_of(from - centre) * turn.y;
}

Vec3 Span::direction_at(double share) const {
  return normalized(round() ? left_of(at(share) - centre) * sweep : to - from);
}

double Span::share_near(const Vec3& point) const {
  if (!round()) {
    const double square = dot(to - from, to - from);
    return square > 0 ? std::clamp(dot(point - from, to - from) / square, 0.0, 1.0) : 0;
  }
  const double turned = turn_between(from - centre, point - centre);
  const double share = within_a_turn(sweep > 0 ? turned : -turned) / std::abs(sweep);
  if (share <= 1) return share;
  return length(point - from) < length(point - to) ? 0 : 1;
}

double Span::area_about(const Vec3& origin) const {
  const double lens = radius() * radius() * (sweep - std::sin(sweep));
  return (cross(from - origin, to - origin).z + lens) / 2;
}

Span span_of(const Sketch& sketch, const Curve& curve) {
  const Vec3& first = sketch.points[curve.points[0]];
  if (curve.type == Curve::Type::line) return {first, sketch.points[curve.points[1]]};
  if (curve.type == Curve::Type::circle) {
    const Vec3 rim = first + Vec3{curve.radius, 0, 0};
    return {rim, rim, first, kTurn};
  }
  const Vec3& from = sketch.points[curve.points[1]];
  const Vec3& to = sketch.points[curve.points[2]];
  return {from, to, first, within_a_turn(turn_between(from - first, to - first))};
}

std::vector<Span> spans_of(const Sketch& sketch) {
  std::vector<Span> spans;
  spans.reserve(sketch.curves.size());
  for (const Curve& curve : sketch.curves) spans.push_back(span_of(sketch, curve));
  return spans;
}

Span bulged_span(const Vec3& from, const Vec3& to, double bulge) {
  if (std::abs(bulge) * length(to - from) / 2 < kJoinDistance) return {from, to};
  const Vec3 centre = (from + to) / 2 + left_of(to - from) * ((1 / bulge - bulge) / 4);
  return {from, to, centre, 4 * std::atan(bulge)};
}

std::vector<Vec3> crossings(const Span& a, const Span& b, double slack) {
  if (a.round() && !b.round()) return crossings(b, a, slack);
  std::vector<Vec3> places = a.round()   ? circles_meet(a, b, slack)
                             : b.round() ? line_meets_circle(a, b, slack)
                                         : lines_meet(a, b);
  std::erase_if(places, [&](const Vec3& at) { return a.gap_to(at) + b.gap_to(at) > slack; });
  return places;
}

}  // namespace kumiki::sketch
