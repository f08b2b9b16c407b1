#include "model/euler/flatten.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/error.h"
#include "geometry/predicates.h"
#include "geometry/tolerance.h"
#include "model/door/contacts.h"
#include "model/euler/near.h"
#include "topology/adjacency.h"

namespace kumiki::euler {
namespace {

/// No vertex slides to a point whose numbers are wider, in bits. It bounds the cost of a predicate.
constexpr unsigned kWidestPoint = 12'000;

/// The distance from the point, line or plane through up to three points.
double distance_from(const std::vector<Point>& span, const Vec3& position) {
  if (span.empty()) return Box::kFar;
  const Vec3 away = position - span[0].position();
  if (span.size() == 1) return length(away);
  const Vec3 along = normalized(span[1].position() - span[0].position());
  if (span.size() == 2) return length(cross(along, away));
  return std::abs(dot(normalized(cross(along, span[2].position() - span[0].position())), away));
}

const Point& farthest_from(const std::vector<Point>& span, const std::vector<Point>& points) {
  return *std::max_element(points.begin(), points.end(), [&](const Point& a, const Point& b) {
    return distance_from(span, a.position()) < distance_from(span, b.position());
  });
}

/// Adds the most widely spread of `points` to `span`, until it has three or the rest add nothing.
std::vector<Point> spread(std::vector<Point> span, const std::vector<Point>& points) {
  while (span.size() < 3 && !points.empty()) {
    const Point& next = farthest_from(span, points);
    if (distance_from(span, next.position()) <= kWeldDistance) break;
    span.push_back(next);
  }
  return span;
}

/// The vertex as a corner that slides only within the planes of its faces.
LooseCorner loosened(const Complex& complex, Vertex vertex) {
  LooseCorner corner = loose_at(position_of(complex, vertex));
  for_each_face(complex, vertex, [&](Face face) {
    if (!corner.hold_to(complex[face].plane)) corner.weld_to(point_of(complex, vertex));
  });
  return corner;
}

/// Slides all the vertices onto the plane, or none.
bool slide_onto(Draft& draft, const std::vector<Vertex>& vertices, const Plane& plane) {
  if (!plane) return false;
  std::vector<std::pair<Vertex, Point>> moves;
  for (const Vertex vertex : vertices) {
    if (side(plane, point_of(draft.complex, vertex)) == 0) continue;
    LooseCorner corner = loosened(draft.complex, vertex);
    if (!corner.hold_to(plane) || corner.point().wider_than(kWidestPoint)) return false;
    moves.emplace_back(vertex, corner.point());
  }
  for (const auto& [vertex, point] : moves) nudge_vertex(draft, vertex, point);
  return true;
}

/// Passes through the vertices that cannot slide, and else through grid points, which are narrow.
Plane plane_of_least_resistance(const Complex& complex, const std::vector<Vertex>& vertices,
                                const Vec3& normal) {
  std::vector<Point> fixed;
  std::vector<Point> rounded;
  for (const Vertex vertex : vertices) {
    const LooseCorner corner = loosened(complex, vertex);
    if (corner.yields_to(normal)) {
      rounded.push_back(corner.snapped());
    } else {
      fixed.push_back(point_of(complex, vertex));
    }
  }
  const std::vector<Point> span = spread(spread({}, fixed), rounded);
  return span.size() == 3 ? plane_through(span[0], span[1], span[2]) : Plane{};
}

}  // namespace

Plane flatten(Draft& draft, const std::vector<Vertex>& vertices) {
  std::vector<Point> points;
  std::vector<Vec3> positions;
  for (const Vertex vertex : vertices) {
    positions.push_back(points.emplace_back(point_of(draft.complex, vertex)).position());
  }
  const std::vector<Point> span = spread({farthest_from({points.front()}, points)}, points);
  if (span.size() < 3) throw Error("open-loop", "the edges lie in one line and enclose nothing");
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    if (distance_from(span, positions[i]) <= kWeldDistance) continue;
    throw Error("not-flat", "the loop is not flat: " + draft.names.describe(vertices[i]) +
                                " lies off the plane of its other corners");
  }

  // A neighbour's plane comes first, so that the two faces can be merged later.
  for (const Plane& plane : flush_planes(draft.complex, positions)) {
    if (slide_onto(draft, vertices, plane)) return plane;
  }
  Plane plane = plane_through(span[0], span[1], span[2]);
  const auto on_plane = [&](const Point& point) { return side(plane, point) == 0; };
  if (std::all_of(points.begin(), points.end(), on_plane)) return plane;
  plane = plane_of_least_resistance(draft.complex, vertices, plane.normal());
  if (slide_onto(draft, vertices, plane)) return plane;
  throw Error("not-flat",
              "the loop is all but flat, yet other faces hold its corners just off any one plane; "
              "span it with triangles");
}

}  // namespace kumiki::euler
