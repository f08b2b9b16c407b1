#include <string>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "model/door/contacts.h"
#include "model/euler/make.h"
#include "model/euler/near.h"
#include "model/merge/embed.h"
#include "topology/adjacency.h"
#include "topology/locate.h"
#include "topology/surgery.h"

namespace kumiki::euler {
namespace {

/// A cell that the open segment meets. Lower dimensions come first, as each test relies on those
/// before it.
std::optional<Cell> obstacle(const Complex& complex, Vertex from, Vertex to, const Line& line) {
  const Point& start = point_of(complex, from);
  const Point& end = point_of(complex, to);
  Box reach = start.box().padded(kWeldDistance);
  reach.include(end.box().padded(kWeldDistance));
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, reach)) {
    const double gap =
        distance_to_segment(position_of(complex, vertex), start.position(), end.position());
    if (vertex != from && vertex != to && gap <= kWeldDistance) return vertex;
  }
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, reach)) {
    const auto [a, b] = complex[edge].ends;
    if (segments_cross(start, end, point_of(complex, a), point_of(complex, b))) return edge;
  }
  const std::vector<Graze> grazes = edges_grazing(complex, start.position(), end.position());
  if (!grazes.empty()) return grazes.front().edge;
  for (const Face face : overlapping<Face>(complex.face_tree, reach)) {
    const Plane& plane = complex[face].plane;
    if (side(plane, start) * side(plane, end) < 0 &&
        face_contains(complex, face, Point(line, plane))) {
      return face;
    }
  }
  return std::nullopt;
}

Vertex add_vertex_at(Draft& draft, const Place& place) {
  if (place.cell.as<Vertex>()) {
    throw Error("obstructed", "the new vertex would lie on " + draft.names.describe(place.cell));
  }
  if (const auto edge = place.cell.as<Edge>()) return split_edge(draft.complex, edge, place.point);
  const Vertex vertex = make_vertex(draft.complex, place.point);
  if (const auto face = place.cell.as<Face>()) make_vertex_ring(draft.complex, face, vertex);
  return vertex;
}

}  // namespace

Vertex add_vertex(Draft& draft, const Point& point) {
  return add_vertex_at(draft, place_of(draft.complex, point));
}

Edge add_edge(Draft& draft, Vertex from, Vertex to) {
  Complex& complex = draft.complex;
  if (from == to) {
    throw Error("invalid-argument", "both ends are " + draft.names.describe(from));
  }
  if (const Edge edge = edge_between(complex, from, to)) {
    throw Error("obstructed", draft.names.describe(edge) + " joins these vertices already");
  }
  const Line line(point_of(complex, from), point_of(complex, to));
  if (const std::optional<Cell> cell = obstacle(complex, from, to, line)) {
    throw Error("obstructed", "the new edge would pass through " + draft.names.describe(*cell));
  }
  return connect(complex, from, to, line);
}

Edge add_spur(Draft& draft, Vertex from, const Point& to) {
  const Place place = place_of(draft.complex, to);
  const auto refuse = [&](const std::string& first) {
    throw Error("obstructed", "the new edge would end in " + draft.names.describe(place.cell) +
                                  "; make that vertex with " + first + ", then join the two");
  };
  if (place.cell.as<Edge>()) refuse("splitEdge");
  const Vertex tip = add_vertex_at(draft, place);
  const Edge edge = add_edge(draft, from, tip);
  if (draft.complex[tip].ring) refuse("makeVertexRing");
  return edge;
}

}  // namespace kumiki::euler
