#include "model/euler/near.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki::euler {
namespace {

Plane coordinate_plane(const Vec3& position, int axis) {
  return {unit_axis(axis), round_to_grid(position[axis], max_norm(position))};
}

Vec3 vector_of(const Complex& complex, Edge edge) {
  return position_of(complex, complex[edge].ends[1]) - position_of(complex, complex[edge].ends[0]);
}

/// The point of the edge's line that is nearest to `position`, but for rounding.
Point onto_line(const Complex& complex, Edge edge, const Vec3& position) {
  const Vec3& start = position_of(complex, complex[edge].ends[0]);
  const Vec3 along = normalized(vector_of(complex, edge));
  const Vec3 foot = start + along * dot(position - start, along);
  return {complex[edge].line, coordinate_plane(foot, dominant_axis(along))};
}

}  // namespace

void require_in_range(const Vec3& position) {
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(position[axis]) <= kMaxCoordinate) continue;
    throw Error("out-of-range", std::string(1, "xyz"[axis]) + " must lie within " +
                                    std::to_string(std::lround(kMaxCoordinate)) + " mm of zero");
  }
}

LooseCorner loose_at(const Vec3& position) {
  return LooseCorner({coordinate_plane(position, 0), coordinate_plane(position, 1),
                      coordinate_plane(position, 2)});
}

Place place_of(const Complex& complex, const Point& point) {
  const Vec3& position = point.position();
  const Box reach = point.box().padded(kWeldDistance);
  const std::vector<Vertex> vertices = overlapping<Vertex>(complex.vertex_tree, reach);
  if (!vertices.empty()) return {vertices.front(), point_of(complex, vertices.front())};
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, reach)) {
    const Point& from = point_of(complex, complex[edge].ends[0]);
    const Point& to = point_of(complex, complex[edge].ends[1]);
    if (distance_to_segment(position, from.position(), to.position()) > kWeldDistance) continue;
    return {edge, between(from, point, to) ? point : onto_line(complex, edge, position)};
  }
  for (const Face face : overlapping<Face>(complex.face_tree, reach)) {
    const Plane& plane = complex[face].plane;
    const double height = plane.distance(position);
    if (std::abs(height) > kWeldDistance) continue;
    LooseCorner foot = loose_at(position - plane.normal() * height);
    foot.hold_to(plane);
    const Point& slid = side(plane, point) == 0 ? point : foot.point();
    if (face_contains(complex, face, slid)) return {face, slid};
  }
  return {volume_at(complex, point), point};
}

Offset offset_like_an_edge(const Complex& complex, const Vec3& vector) {
  Edge parallel;
  for (const Edge edge : complex.edges) {
    const Point& from = point_of(complex, complex[edge].ends[0]);
    const Point& to = point_of(complex, complex[edge].ends[1]);
    const Vec3 along = vector_of(complex, edge);
    if (length(vector - along) <= kWeldDistance) return {from, to};
    if (length(vector + along) <= kWeldDistance) return {to, from};
    if (!parallel && length(cross(vector, normalized(along))) <= kWeldDistance) parallel = edge;
  }
  if (!parallel) return {};
  const Point& from = point_of(complex, complex[parallel].ends[0]);
  return {from, onto_line(complex, parallel, from.position() + vector)};
}

}  // namespace kumiki::euler
