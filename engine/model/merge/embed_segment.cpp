#include <algorithm>

#include "geometry/error.h"
#include "geometry/predicates.h"
#include "model/merge/embed.h"
#include "topology/adjacency.h"
#include "topology/locate.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

/// Adds a vertex where the segment passes through the inside of a face.
void pierce(Complex& complex, Face face, const Line& line, std::vector<Vertex>& stops) {
  const Plane& plane = complex[face].plane;
  const int start = side(plane, point_of(complex, stops[0]));
  if (start == 0 || side(plane, point_of(complex, stops[1])) != -start) return;
  // A crossing that is a vertex already is one which the face has, or does not reach.
  const auto on_plane = [&](Vertex stop) { return side(plane, point_of(complex, stop)) == 0; };
  if (std::any_of(stops.begin() + 2, stops.end(), on_plane)) return;
  const Point crossing(line, plane);
  if (!face_contains(complex, face, crossing)) return;
  stops.push_back(make_vertex(complex, crossing));
  make_vertex_ring(complex, face, stops.back());
}

}  // namespace

Vertex embed_point(Complex& complex, const Point& point) {
  const Box box = point.box();
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, box)) {
    if (coincide(point, point_of(complex, vertex))) return vertex;
  }
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, box)) {
    const auto [from, to] = complex[edge].ends;
    if (between(point_of(complex, from), point, point_of(complex, to))) {
      return split_edge(complex, edge, point);
    }
  }
  const Vertex vertex = make_vertex(complex, point);
  for (const Face face : overlapping<Face>(complex.face_tree, box)) {
    if (side(complex[face].plane, point) != 0 || !face_contains(complex, face, point)) continue;
    make_vertex_ring(complex, face, vertex);
    break;
  }
  return vertex;
}

Edge connect(Complex& complex, Vertex from, Vertex to, const Line& line) {
  if (const Edge edge = edge_between(complex, from, to)) return edge;
  const Point& target = point_of(complex, to);
  Face crossed;
  std::optional<Corner> start;
  for_each_face(complex, from, [&](Face face) {
    if (start || side(complex[face].plane, target) != 0) return;
    start = corner_toward(complex, face, from, target);
    crossed = face;
  });
  if (!start) return make_wire(complex, from, to, line);
  const std::optional<Corner> end = corner_toward(complex, crossed, to, point_of(complex, from));
  if (!end) throw Error("internal", "internal error: an edge enters a face and does not leave it");
  return make_edge_in_face(complex, *start, *end, line);
}

std::vector<Edge> embed_segment(Complex& complex, Vertex from, Vertex to, const Line& line) {
  if (const Edge edge = edge_between(complex, from, to)) return {edge};
  const Point& start = point_of(complex, from);
  const Point& end = point_of(complex, to);
  Box box = start.box();
  box.include(end.box());

  std::vector<Vertex> stops{from, to};
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, box)) {
    if (between(start, point_of(complex, vertex), end)) stops.push_back(vertex);
  }
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, box)) {
    const auto [a, b] = complex[edge].ends;
    if (a == from || a == to || b == from || b == to) continue;
    if (segments_cross(start, end, point_of(complex, a), point_of(complex, b))) {
      stops.push_back(split_edge(complex, edge, Point(line, complex[edge].line)));
    }
  }
  for (const Face face : overlapping<Face>(complex.face_tree, box)) {
    pierce(complex, face, line, stops);
  }

  const int axis = separating_axis(start, end);
  const int onward = compare(start, end, axis);
  std::sort(stops.begin(), stops.end(), [&](Vertex a, Vertex b) {
    return compare(point_of(complex, a), point_of(complex, b), axis) == onward;
  });
  std::vector<Edge> edges;
  for (std::size_t i = 1; i < stops.size(); ++i) {
    for (const Plane& plane : line.known_planes()) point_of(complex, stops[i]).note_on(plane);
    edges.push_back(connect(complex, stops[i - 1], stops[i], line));
  }
  return edges;
}

}  // namespace kumiki
