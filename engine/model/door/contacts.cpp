#include "model/door/contacts.h"

#include <algorithm>
#include <cmath>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"
#include "model/door/plane_table.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki {
namespace {

/// Nothing is welded to a point whose numbers are wider, in bits. It bounds the cost of a
/// predicate.
constexpr unsigned kWidestAnchor = 4000;

/// Edges that meet at a flatter angle, in radians, count as parallel.
constexpr double kFlattestGraze = 1e-4;

Box reach_of(const std::vector<Vec3>& corners) {
  Box box;
  for (const Vec3& corner : corners) box.include(corner);
  return box.padded(kWeldDistance);
}

bool narrow(const Point& point) { return !point.wider_than(kWidestAnchor); }

bool narrow(const Complex& complex, Edge edge) {
  return narrow(point_of(complex, complex[edge].ends[0])) &&
         narrow(point_of(complex, complex[edge].ends[1]));
}

double distance_to(const Complex& complex, Edge edge, const Vec3& position) {
  const auto [from, to] = complex[edge].ends;
  return distance_to_segment(position, position_of(complex, from), position_of(complex, to));
}

}  // namespace

CornerContact contact_at(const Complex& complex, const Vec3& position, const Point& corner) {
  const Box reach = reach_of({position});
  Point nearest;
  const auto gap = [&](const Point& point) { return length(point.position() - position); };
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, reach)) {
    const Point& point = point_of(complex, vertex);
    if ((!nearest || gap(point) < gap(nearest)) && narrow(point)) nearest = point;
  }
  if (nearest) return {nearest, {}};
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, reach)) {
    if (distance_to(complex, edge, position) > kWeldDistance || !narrow(complex, edge)) continue;
    const auto [first, second] = complex[edge].line.spanning_planes();
    return {{}, {first, second}};
  }
  std::vector<Face> faces = overlapping<Face>(complex.face_tree, reach);
  std::erase_if(faces, [&](Face face) {
    return std::abs(complex[face].plane.distance(position)) > kWeldDistance;
  });
  const auto holds_corner = [&](Face face) { return side(complex[face].plane, corner) == 0; };
  if (corner && std::all_of(faces.begin(), faces.end(), holds_corner)) return {};
  for (const Face face : faces) {
    if (face_contains(complex, face, Point::on_grid(position))) return {{}, {complex[face].plane}};
  }
  return {};
}

std::vector<Plane> flush_planes(const Complex& complex, const std::vector<Vec3>& corners) {
  std::vector<Plane> planes;
  for (const Face face : overlapping<Face>(complex.face_tree, reach_of(corners))) {
    const Plane& plane = complex[face].plane;
    const auto same = [&](const Plane& other) { return other.is(plane); };
    if (lies_near(plane, corners) && std::none_of(planes.begin(), planes.end(), same)) {
      planes.push_back(plane);
    }
  }
  return planes;
}

std::vector<Point> vertices_near(const Complex& complex, const Vec3& normal,
                                 const std::vector<Vec3>& corners, const Plane& except) {
  std::vector<Point> points;
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, reach_of(corners))) {
    const Point& point = point_of(complex, vertex);
    if (std::abs(dot(normal, point.position() - corners.front())) <= kWeldDistance &&
        (!except || side(except, point) != 0) && narrow(point)) {
      points.push_back(point);
    }
  }
  return points;
}

std::vector<Point> vertices_along(const Complex& complex, const Vec3& from, const Vec3& to) {
  std::vector<Point> points;
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, reach_of({from, to}))) {
    const Point& point = point_of(complex, vertex);
    const Vec3& at = point.position();
    if (std::min(max_norm(at - from), max_norm(at - to)) > kWeldDistance &&
        distance_to_segment(at, from, to) <= kWeldDistance && narrow(point)) {
      points.push_back(point);
    }
  }
  return points;
}

std::vector<Graze> edges_grazing(const Complex& complex, const Vec3& from, const Vec3& to) {
  std::vector<Graze> grazes;
  const double span = length(to - from);
  const Vec3 u = normalized(to - from);
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, reach_of({from, to}))) {
    const Vec3& start = position_of(complex, complex[edge].ends[0]);
    const Vec3 along = position_of(complex, complex[edge].ends[1]) - start;
    const Vec3 v = normalized(along);
    const Vec3 normal = cross(u, v);
    const double sine = length(normal);
    const Vec3 apart = start - from;
    if (sine < kFlattestGraze || std::abs(dot(apart, normal)) > kWeldDistance * sine) continue;
    const double s = dot(cross(apart, v), normal) / (sine * sine);
    const double t = dot(cross(apart, u), normal) / (sine * sine);
    // An end that lies near the other segment is a contact of its own.
    if (std::min({s, span - s, t, length(along) - t}) * sine > kWeldDistance &&
        narrow(complex, edge)) {
      grazes.push_back({edge, start + v * t});
    }
  }
  return grazes;
}

Plane grid_plane(const Vec3& position, int axis) {
  return {unit_axis(axis), std::llround(position[axis] * kGridPerMillimetre)};
}

}  // namespace kumiki
