#include "geometry/point.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/exact.h"

namespace kumiki {
namespace {

/// A position whose error bound is worse than this, in mm per mm from the origin (and for at least
/// 100 mm), is worked out from the exact point instead. It keeps filters sharp and output true.
constexpr double kWorstError = 2e-12;

struct Estimate {
  Vec3 position;
  double error = Box::kFar;
};

Estimate estimate(const Plane& a, const Plane& b, const Plane& c) {
  const Vec3 bc = cross(b.normal(), c.normal());
  const double determinant = dot(a.normal(), bc);
  const double least = std::abs(determinant) - 2 * kRoundoff;
  if (least <= 0) return {};
  const Vec3 position = (bc * a.offset() + cross(c.normal(), a.normal()) * b.offset() +
                         cross(a.normal(), b.normal()) * c.offset()) /
                        -determinant;
  const double offsets = std::abs(a.offset()) + std::abs(b.offset()) + std::abs(c.offset());
  return {position, 2 * kRoundoff * (offsets + max_norm(position)) / least};
}

Estimate estimate(const Point& from, const Point& to, const Plane& plane) {
  const Vec3& p = from.position();
  const Vec3& q = to.position();
  const double start = plane.distance(p);
  const double fall = start - plane.distance(q);
  const double inherited = from.error() + to.error();
  const double doubt =
      2 * inherited + kRoundoff * (sum_norm(p) + sum_norm(q) + 2 * std::abs(plane.offset()));
  if (std::abs(fall) <= 2 * doubt) return {};
  const double t = start / fall;
  const double reach = std::abs(t) + std::abs(1 - t);
  const double slip = reach * doubt / (std::abs(fall) - doubt);
  const Vec3 position = p + (q - p) * t;
  return {position, (reach + 2 * slip) * inherited + slip * max_norm(q - p) +
                        kRoundoff * (max_norm(p) + max_norm(position))};
}

Exact intersect(const Line& line, const Plane& plane) {
  const auto& [from, to] = line.corners();
  Exact point;
  if (from) {
    const Integer start = dot(plane.exact(), from.exact());
    const Integer end = dot(plane.exact(), to.exact());
    for (int i = 0; i < 4; ++i) point[i] = end * from.exact()[i] - start * to.exact()[i];
  } else {
    point = cross(line.known_planes()[0].exact(), line.known_planes()[1].exact(), plane.exact());
  }
  if (point[3].sign() < 0) negate(point);
  return point;
}

/// The normal of points on the grid fits in 128 bits, which spares most of the wide arithmetic.
Exact grid_plane_through(const Point& a, const Point& b, const Point& c) {
  const auto from_a = [&](const Point& p, int axis) -> __int128 {
    return p.grid_value(axis % 3) - a.grid_value(axis % 3);
  };
  Exact plane;
  for (int i = 0; i < 3; ++i) {
    plane[i] = widened(from_a(b, i + 1) * from_a(c, i + 2) - from_a(b, i + 2) * from_a(c, i + 1));
    plane[3] -= plane[i] * a.grid_value(i);
  }
  return plane;
}

/// One of `other`'s known planes that `line` clearly crosses, if there is one.
Plane clearly_crossed(const Line& line, const Line& other) {
  const Vec3 direction = line.direction();
  for (const Plane& plane : other.known_planes()) {
    if (!plane || std::abs(dot(plane.normal(), direction)) < 1e-2) continue;
    const auto& [from, to] = line.corners();
    const auto& [a, b] = line.known_planes();
    if ((from ? estimate(from, to, plane) : estimate(a, b, plane)).error < Box::kFar) return plane;
  }
  return {};
}

}  // namespace

/// A point is where `line` crosses `plane`, or the mean of `terms`, or given by its grid values.
struct Point::Whole : Data {
  Line line;
  Plane plane;
  std::vector<Point> terms;
  std::unique_ptr<Exact> exact;
  bool reduced = false;
};

Point::Whole& Point::whole() const { return static_cast<Whole&>(*data_); }

Point::Point(const Plane& a, const Plane& b, const Plane& c) { meet(Line(a, b), c); }

Point::Point(const Line& line, const Plane& plane) { meet(line, plane); }

Point::Point(const Line& a, const Line& b) {
  if (const Plane plane = clearly_crossed(a, b)) {
    meet(a, plane);
  } else if (const Plane other = clearly_crossed(b, a)) {
    meet(b, other);
  } else {
    const auto planes = b.spanning_planes();
    meet(a, planes[intersect(a, planes[0])[3].is_zero() ? 1 : 0]);
  }
  for (const Line* line : {&a, &b}) {
    for (const Plane& plane : line->known_planes()) note_on(plane);
  }
}

Point Point::on_grid(const Vec3& position) {
  Point point;
  point.data_ = std::make_shared<Whole>();
  for (int axis = 0; axis < 3; ++axis) {
    point.data_->grid_values[axis] = std::llround(position[axis] * kGridPerMillimetre);
  }
  point.settle();
  return point;
}

Point Point::mean(const std::vector<Point>& points) {
  Point point;
  point.data_ = std::make_shared<Whole>();
  point.whole().terms = points;
  for (const Point& term : points) {
    point.data_->position = point.position() + term.position() / static_cast<double>(points.size());
    point.data_->error += term.error() + kRoundoff * max_norm(term.position());
  }
  return point;
}

void Point::meet(const Line& line, const Plane& plane) {
  data_ = std::make_shared<Whole>();
  whole().line = line;
  whole().plane = plane;
  const auto& [from, to] = line.corners();
  const auto& [a, b] = line.known_planes();
  for (const Plane* known : {&a, &b, &plane}) note_on(*known);
  for (int axis = 0; from && axis < 3; ++axis) {
    const GridValue value = from.grid_value(axis);
    if (value != kOffGrid && value == to.grid_value(axis)) data_->grid_values[axis] = value;
  }
  const Estimate guess = from ? estimate(from, to, plane) : estimate(a, b, plane);
  data_->position = guess.position;
  data_->error = guess.error;
  settle();
}

/// Makes the position as good as what is known of the point allows.
void Point::settle() {
  Data& data = *data_;
  const bool vague = !(data.error <= kWorstError * std::max(100.0, max_norm(data.position)));
  for (int axis = 0; axis < 3; ++axis) {
    if (data.grid_values[axis] != kOffGrid) {
      data.position[axis] = millimetres(data.grid_values[axis]);
    } else if (vague) {
      data.position[axis] = quotient(exact()[axis], exact()[3]) / kGridPerMillimetre;
    }
  }
  if (lies_on_grid() || vague) data.error = kRoundoff / 4 * max_norm(data.position);
}

bool Point::known_on(const Plane& plane) const {
  return std::any_of(data_->planes.begin(), data_->planes.end(),
                     [&](const Plane& known) { return known.is(plane); });
}

void Point::note_on(const Plane& plane) const {
  if (!plane || known_on(plane)) return;
  data_->planes[data_->noted++ % data_->planes.size()] = plane;
  if (plane.grid_value() != kOffGrid) data_->grid_values[plane.axis()] = plane.grid_value();
}

const Exact& Point::exact() const {
  Whole& data = whole();
  if (data.exact) return *data.exact;
  const auto [x, y, z] = data.grid_values;
  Exact value{{0, 0, 0, 1}};
  if (lies_on_grid()) {
    value = {{x, y, z, 1}};
  } else if (data.plane) {
    value = intersect(data.line, data.plane);
  } else {
    for (const Point& point : data.terms) {
      const Exact& term = point.exact();
      for (int i = 0; i < 3; ++i) value[i] = value[i] * term[3] + term[i] * value[3];
      value[3] *= term[3];
    }
    value[3] *= data.terms.size();
  }
  data.exact = std::make_unique<Exact>(std::move(value));
  return *data.exact;
}

Line::Line(const Plane& a, const Plane& b) : data_(std::make_shared<Data>(Data{{}, {a, b}})) {}

Line::Line(const Point& from, const Point& to, const std::array<Plane, 2>& planes)
    : data_(std::make_shared<Data>(Data{{from, to}, planes})) {}

Vec3 Line::direction() const {
  const auto& [from, to] = corners();
  const auto& [a, b] = known_planes();
  return normalized(from ? to.position() - from.position() : cross(a.normal(), b.normal()));
}

std::array<Plane, 2> Line::spanning_planes() const {
  const auto& [from, to] = corners();
  const auto& [a, b] = known_planes();
  if (a && b && length(cross(a.normal(), b.normal())) > 1e-2) return {a, b};
  // Each plane holds the line and runs along one of the two axes that the line is farthest from.
  std::array<Integer, 3> along;
  for (int i = 0; i < 3; ++i) {
    const int j = (i + 1) % 3;
    const int k = (i + 2) % 3;
    along[i] = abs(from ? from.exact()[i] * to.exact()[3] - to.exact()[i] * from.exact()[3]
                        : a.exact()[j] * b.exact()[k] - a.exact()[k] * b.exact()[j]);
  }
  const auto main = std::max_element(along.begin(), along.end()) - along.begin();
  std::array<Plane, 2> planes;
  for (int n = 0; n < 2; ++n) {
    const auto axis = (main + 1 + n) % 3;
    Exact plane;
    if (from) {
      plane[axis] = 1;
      plane = cross(from.exact(), to.exact(), plane);
    } else {
      for (int i = 0; i < 4; ++i) {
        plane[i] = a.exact()[i] * b.exact()[axis] - b.exact()[i] * a.exact()[axis];
      }
    }
    planes[n] = Plane(std::move(plane));
  }
  return planes;
}

Plane plane_through(const Point& a, const Point& b, const Point& c) {
  Exact coefficients = a.lies_on_grid() && b.lies_on_grid() && c.lies_on_grid()
                           ? grid_plane_through(a, b, c)
                           : cross(a.exact(), b.exact(), c.exact());
  if (width(coefficients) == 0) return {};
  Plane plane(std::move(coefficients));
  for (const Point* point : {&a, &b, &c}) point->note_on(plane);
  return plane;
}

bool Point::wider_than(unsigned bits) const {
  if (lies_on_grid() || width(exact()) <= bits) return false;
  if (!std::exchange(whole().reduced, true)) reduce(*whole().exact);
  return width(exact()) > bits;
}

}  // namespace kumiki
