#include "exchange/brep/curve.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "exchange/brep/tolerances.h"
#include "exchange/brep/true_surface.h"

namespace kumiki::brep {
namespace {

/// The cubic that starts at a knot, in powers of the place past that knot.
std::array<Vec3, 4> cubic_from(const Knot* knot) {
  const double width = knot[1].place - knot->place;
  const Vec3 mean = (knot[1].point - knot->point) / width;
  return {knot->point, knot->velocity, (mean * 3 - knot->velocity * 2 - knot[1].velocity) / width,
          (knot->velocity + knot[1].velocity - mean * 2) / (width * width)};
}

const Knot* knot_before(const std::vector<Knot>& knots, double place) {
  const auto before = [&](const Knot& knot) { return knot.place <= place; };
  return &*std::partition_point(knots.begin() + 1, knots.end() - 1, before) - 1;
}

double place_on_chords(const std::vector<Knot>& knots, const Vec3& point) {
  double best = 0;
  double least = HUGE_VAL;
  for (std::size_t i = 1; i < knots.size(); ++i) {
    const double distance = distance_to_segment(point, knots[i - 1].point, knots[i].point);
    if (distance >= least) continue;
    least = distance;
    best = (knots[i - 1].place + knots[i].place) / 2;
  }
  return best;
}

/// Solves the tridiagonal system, in which the first and last spans are parabolas.
void find_velocities(std::vector<Knot>& knots) {
  const std::size_t last = knots.size() - 1;
  const auto width = [&](std::size_t i) { return knots[i + 1].place - knots[i].place; };
  const auto mean = [&](std::size_t i) { return (knots[i + 1].point - knots[i].point) / width(i); };
  if (last == 1) {
    knots[0].velocity = knots[1].velocity = mean(0);
    return;
  }
  std::vector<double> upper(last, 1);
  knots[0].velocity = mean(0) * 2;
  for (std::size_t i = 1; i < last; ++i) {
    const double pivot = 2 * (width(i - 1) + width(i)) - width(i) * upper[i - 1];
    const Vec3 right = (mean(i - 1) * width(i) + mean(i) * width(i - 1)) * 3;
    upper[i] = width(i - 1) / pivot;
    knots[i].velocity = (right - knots[i - 1].velocity * width(i)) / pivot;
  }
  knots[last].velocity = (mean(last - 1) * 2 - knots[last - 1].velocity) / (1 - upper[last - 1]);
  for (std::size_t i = last; i-- > 0;) {
    knots[i].velocity = knots[i].velocity - knots[i + 1].velocity * upper[i];
  }
}

}  // namespace

Vec3 Curve::at(double place) const {
  if (kind == Kind::line) return origin + x * place;
  if (periodic()) return origin + x * std::cos(place) + y * std::sin(place);
  const Knot* knot = knot_before(knots, place);
  const auto [a, b, c, d] = cubic_from(knot);
  const double t = place - knot->place;
  return a + (b + (c + d * t) * t) * t;
}

Vec3 Curve::velocity(double place) const {
  if (kind == Kind::line) return x;
  if (periodic()) return y * std::cos(place) - x * std::sin(place);
  const Knot* knot = knot_before(knots, place);
  const auto [a, b, c, d] = cubic_from(knot);
  const double t = place - knot->place;
  return b + (c * 2 + d * (3 * t)) * t;
}

double Curve::place_of(const Vec3& point) const {
  const Vec3 offset = point - origin;
  if (kind == Kind::line) return dot(offset, x);
  double place = periodic() ? std::atan2(dot(offset, y) / dot(y, y), dot(offset, x) / dot(x, x))
                            : place_on_chords(knots, point);
  for (int i = 0; i < 12 && kind != Kind::circle; ++i) {
    const Vec3 along = velocity(place);
    const double step = dot(point - at(place), along) / dot(along, along);
    if (!(std::abs(step) > 1e-13)) break;
    place = periodic() ? place + std::clamp(step, -0.2, 0.2)
                       : std::clamp(place + step, knots.front().place, knots.back().place);
  }
  return place;
}

double Arc::place_of(const Vec3& point) const {
  const double own = curve.place_of(point);
  return curve.periodic() ? place(0.5) + least_turn(own - place(0.5)) : own;
}

std::vector<double> Arc::places(double radians) const {
  std::vector<double> all{start};
  const auto lead_to = [&](double to, double turn) {
    const double from = all.back();
    const int steps = std::max(1, static_cast<int>(std::ceil(turn / radians - 1e-9)));
    for (int i = 1; i < steps; ++i) all.push_back(from + (to - from) * i / steps);
    all.push_back(to);
  };
  const auto turn_to = [&](double to) {
    return length(normalized(curve.velocity(to)) - normalized(curve.velocity(all.back())));
  };
  for (const Knot& knot : curve.knots) {
    if (knot.place > start && knot.place < end) lead_to(knot.place, turn_to(knot.place));
  }
  lead_to(end, curve.periodic() ? end - start : turn_to(end));
  return all;
}

double Arc::rough_length() const {
  double sum = 0;
  for (int i = 0; i < 8; ++i) sum += length(at_share((i + 1) / 8.0) - at_share(i / 8.0));
  return sum;
}

std::optional<double> place_on(const Arc& arc, const Vec3& point, double tolerance) {
  const double place = std::clamp(arc.place_of(point), arc.start, arc.end);
  if (length(arc.curve.at(place) - point) > tolerance) return {};
  return place;
}

Curve line_along(const Vec3& point, const Vec3& direction) {
  return {Curve::Kind::line, point, normalized(direction), {}, {}};
}

Curve circle_about(const Vec3& centre, const Vec3& axis, double radius) {
  const Vec3 x = across_axis(axis) * radius;
  return {Curve::Kind::circle, centre, x, cross(axis, x), {}};
}

Curve conic(const Vec3& centre, const Vec3& first, const Vec3& second) {
  const double turn =
      std::atan2(2 * dot(first, second), dot(first, first) - dot(second, second)) / 2;
  const Vec3 x = first * std::cos(turn) + second * std::sin(turn);
  const Vec3 y = second * std::cos(turn) - first * std::sin(turn);
  if (length(x) - length(y) < 1e-7) return circle_about(centre, normalized(cross(x, y)), length(y));
  return {Curve::Kind::ellipse, centre, x, y, {}};
}

Arc straight_arc(const Vec3& from, const Vec3& to) {
  return {line_along(from, to - from), 0, length(to - from)};
}

Arc spline_through(const std::vector<Vec3>& points) {
  Arc arc;
  arc.curve.kind = Curve::Kind::spline;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (i > 0) arc.end += length(points[i] - points[i - 1]);
    arc.curve.knots.push_back({arc.end, points[i], {}});
  }
  find_velocities(arc.curve.knots);
  return arc;
}

Arc cut_to_length(Arc arc) {
  if (arc.curve.kind != Curve::Kind::spline) return arc;
  const Curve& curve = arc.curve;
  std::vector<Knot> knots{{arc.start, curve.at(arc.start), curve.velocity(arc.start)}};
  for (const Knot& knot : curve.knots) {
    if (knot.place > arc.start + kSamePlace && knot.place < arc.end - kSamePlace)
      knots.push_back(knot);
  }
  knots.push_back({arc.end, curve.at(arc.end), curve.velocity(arc.end)});
  arc.curve.knots = knots;
  return arc;
}

std::vector<Vec3> control_points(const Curve& spline) {
  const std::vector<Knot>& knots = spline.knots;
  std::vector<Vec3> points{knots.front().point};
  // Each is the cubic's blossom at three knots in a row.
  for (std::size_t i = 0; i < knots.size(); ++i) {
    const double before = i > 0 ? knots[i].place - knots[i - 1].place : 0;
    const double after = i + 1 < knots.size() ? knots[i + 1].place - knots[i].place : 0;
    const Vec3 bend = after > 0 ? cubic_from(&knots[i])[2] : Vec3{};
    points.push_back(knots[i].point +
                     (knots[i].velocity * (after - before) - bend * (before * after)) / 3);
  }
  points.push_back(knots.back().point);
  return points;
}

}  // namespace kumiki::brep
