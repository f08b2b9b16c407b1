#include "geometry/predicates.h"

#include <algorithm>
#include <cmath>

#include "geometry/exact.h"

namespace kumiki {
namespace {

template <class... Points>
bool share_coordinate(int axis, const Point& first, const Points&... others) {
  const GridValue value = first.grid_value(axis);
  return value != kOffGrid && ((others.grid_value(axis) == value) && ...);
}

/// Whether known planes show that three points are in line when seen along `axis`.
bool known_in_line(int axis, const Point& a, const Point& b, const Point& c) {
  const Plane* found = nullptr;
  for (const Plane& plane : a.known_planes()) {
    if (!plane || !b.known_on(plane) || !c.known_on(plane)) continue;
    if (plane.normal()[axis] == 0) return true;
    if (found != nullptr && max_norm(cross(found->normal(), plane.normal())) > 4 * kRoundoff) {
      return true;
    }
    found = &plane;
  }
  return false;
}

}  // namespace

int side(const Plane& plane, const Point& point) {
  const double distance = plane.distance(point.position());
  const double doubt =
      2 * point.error() + kRoundoff * (sum_norm(point.position()) + std::abs(plane.offset()));
  if (std::abs(distance) > doubt) return sign(distance);
  const GridValue value = point.grid_value(plane.axis());
  if (value != kOffGrid && value == plane.grid_value()) return 0;
  if (point.known_on(plane)) return 0;
  const int result = dot(plane.exact(), point.exact()).sign();
  if (result == 0) point.note_on(plane);
  return result;
}

int compare_closely(const Point& a, const Point& b, int axis) {
  if (a.is(b) || share_coordinate(axis, a, b)) return 0;
  return (a.exact()[axis] * b.exact()[3] - b.exact()[axis] * a.exact()[3]).sign();
}

bool precedes(const Projection& view, const Point& a, const Point& b) {
  const int across = compare(a, b, view.u);
  return (across != 0 ? across : compare(a, b, view.v)) < 0;
}

int separating_axis(const Point& a, const Point& b) {
  const int likeliest = dominant_axis(a.position() - b.position());
  for (int i = 0; i < 3; ++i) {
    if (compare(a, b, (likeliest + i) % 3) != 0) return (likeliest + i) % 3;
  }
  return -1;
}

int turn(const Projection& view, const Point& a, const Point& b, const Point& c) {
  const auto [u, v] = view;
  const Vec3 ab = b.position() - a.position();
  const Vec3 ac = c.position() - a.position();
  const double left = ab[u] * ac[v];
  const double right = ab[v] * ac[u];
  const double slack = a.error() + b.error() + c.error();
  const double spread = std::abs(ab[u]) + std::abs(ab[v]) + std::abs(ac[u]) + std::abs(ac[v]);
  const double doubt =
      2 * slack * (spread + slack) + kRoundoff * (std::abs(left) + std::abs(right));
  if (std::abs(left - right) > doubt) return sign(left - right);

  if (a.is(b) || b.is(c) || a.is(c)) return 0;
  if (share_coordinate(u, a, b, c) || share_coordinate(v, a, b, c)) return 0;
  const auto overlap = [&](const Point& p, const Point& q) {
    return share_coordinate(view.u, p, q) && share_coordinate(view.v, p, q);
  };
  if (overlap(a, b) || overlap(b, c) || overlap(a, c)) return 0;
  if (known_in_line(3 - u - v, a, b, c)) return 0;
  const Exact& p = a.exact();
  const Exact& q = b.exact();
  const Exact& r = c.exact();
  return (p[u] * (q[v] * r[3] - q[3] * r[v]) - p[v] * (q[u] * r[3] - q[3] * r[u]) +
          p[3] * (q[u] * r[v] - q[v] * r[u]))
      .sign();
}

bool collinear(const Point& a, const Point& b, const Point& c) {
  const int likeliest =
      dominant_axis(cross(b.position() - a.position(), c.position() - a.position()));
  for (int i = 0; i < 3; ++i) {
    if (turn(Projection::along((likeliest + i) % 3), a, b, c) != 0) return false;
  }
  return true;
}

bool between(const Point& from, const Point& point, const Point& to) {
  if (point.is(from) || point.is(to)) return false;
  const int axis = separating_axis(from, to);
  return axis >= 0 && collinear(from, to, point) &&
         compare(from, point, axis) * compare(point, to, axis) > 0;
}

bool coplanar(const Point& a, const Point& b, const Point& c, const Point& d) {
  const Vec3 ab = b.position() - a.position();
  const Vec3 ac = c.position() - a.position();
  const Vec3 ad = d.position() - a.position();
  const double slack = a.error() + b.error() + c.error() + d.error();
  const double p = sum_norm(ab) + 3 * slack;
  const double q = sum_norm(ac) + 3 * slack;
  const double r = sum_norm(ad) + 3 * slack;
  const double doubt = 2 * slack * (p * q + q * r + r * p) + kRoundoff * p * q * r;
  if (std::abs(dot(ab, cross(ac, ad))) > doubt) return false;

  for (int axis = 0; axis < 3; ++axis) {
    if (share_coordinate(axis, a, b, c, d)) return true;
  }
  for (const Plane& plane : a.known_planes()) {
    if (plane && b.known_on(plane) && c.known_on(plane) && d.known_on(plane)) return true;
  }
  return dot(cross(a.exact(), b.exact(), c.exact()), d.exact()).is_zero();
}

bool segments_cross(const Point& a, const Point& b, const Point& c, const Point& d) {
  // Segments that cross do so in every view but those in which all four ends are in line.
  const int likeliest =
      dominant_axis(cross(b.position() - a.position(), d.position() - c.position()));
  for (int i = 0; i < 3; ++i) {
    const Projection view = Projection::along((likeliest + i) % 3);
    const int to_c = turn(view, a, b, c);
    const int to_d = turn(view, a, b, d);
    if (to_c == 0 && to_d == 0) continue;
    return to_c * to_d < 0 && turn(view, c, d, a) * turn(view, c, d, b) < 0 && coplanar(a, b, c, d);
  }
  return false;
}

int cross_sign(const Plane& a, const Plane& b, int axis) {
  const auto [u, v] = Projection::along(axis);
  const Vec3& m = a.normal();
  const Vec3& n = b.normal();
  const double value = m[u] * n[v] - m[v] * n[u];
  if (std::abs(value) > 2 * kRoundoff) return sign(value);
  if (a.is(b) || ((m[u] == 0 || n[v] == 0) && (m[v] == 0 || n[u] == 0))) return 0;
  return (a.exact()[u] * b.exact()[v] - a.exact()[v] * b.exact()[u]).sign();
}

int crossing_axis(const Plane& a, const Plane& b) {
  const int likeliest = dominant_axis(cross(a.normal(), b.normal()));
  for (int i = 0; i < 3; ++i) {
    if (cross_sign(a, b, (likeliest + i) % 3) != 0) return (likeliest + i) % 3;
  }
  return -1;
}

bool coplanar(const Plane& a, const Plane& b) {
  if (a.is(b)) return true;
  if (std::abs(a.offset() - b.offset()) > 2 * kRoundoff * std::abs(a.offset())) return false;
  if (crossing_axis(a, b) >= 0) return false;
  return a.exact()[3] * b.exact()[a.axis()] == b.exact()[3] * a.exact()[a.axis()];
}

}  // namespace kumiki
