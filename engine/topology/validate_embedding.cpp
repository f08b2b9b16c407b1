#include <algorithm>
#include <set>

#include "geometry/predicates.h"
#include "topology/adjacency.h"
#include "topology/locate.h"
#include "topology/validate.h"

namespace kumiki {
namespace {

bool bounds(const Complex& complex, Vertex vertex, Face face) {
  bool found = false;
  for_each_face(complex, vertex, [&](Face other) { found = found || other == face; });
  return found;
}

const char* overlap_at(const Complex& complex, Vertex vertex) {
  const Point& point = point_of(complex, vertex);
  for (const Vertex other : overlapping<Vertex>(complex.vertex_tree, point.box())) {
    if (other != vertex && coincide(point, point_of(complex, other))) return "lies on a vertex";
  }
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, point.box())) {
    const auto [from, to] = complex[edge].ends;
    if (between(point_of(complex, from), point, point_of(complex, to))) return "lies in an edge";
  }
  for (const Face face : overlapping<Face>(complex.face_tree, point.box())) {
    if (side(complex[face].plane, point) == 0 && !bounds(complex, vertex, face) &&
        face_contains(complex, face, point)) {
      return "lies in a face";
    }
  }
  return nullptr;
}

const char* overlap_at(const Complex& complex, Edge edge) {
  const EdgeData& data = complex[edge];
  const Point& from = point_of(complex, data.ends[0]);
  const Point& to = point_of(complex, data.ends[1]);
  const Box& box = complex.edge_tree.box(edge.index);
  for (const Edge other : overlapping<Edge>(complex.edge_tree, box)) {
    const auto [a, b] = complex[other].ends;
    if (segments_cross(from, to, point_of(complex, a), point_of(complex, b))) {
      return "crosses an edge";
    }
  }
  for (const Face face : overlapping<Face>(complex.face_tree, box)) {
    if (std::any_of(data.radial.begin(), data.radial.end(),
                    [&](Coedge coedge) { return face_of(complex, coedge) == face; })) {
      continue;
    }
    const Plane& plane = complex[face].plane;
    const int start = side(plane, from);
    const int end = side(plane, to);
    if (start * end < 0 && face_contains(complex, face, Point(data.line, plane))) {
      return "pierces a face";
    }
    if (start == 0 && end == 0 && face_contains(complex, face, Point::mean({from, to}))) {
      return "lies in a face";
    }
  }
  return nullptr;
}

/// With edges clear of faces, two faces can still cross between vertices that they share.
const char* overlap_at(const Complex& complex, Face face) {
  std::set<std::pair<Face, Vertex>> shared;
  for_each_vertex(complex, face, [&](Vertex vertex) {
    for_each_face(complex, vertex, [&](Face other) {
      if (face < other) shared.insert({other, vertex});
    });
  });
  for (auto a = shared.begin(); a != shared.end(); ++a) {
    const Face other = a->first;
    if (crossing_axis(complex[face].plane, complex[other].plane) < 0) continue;
    for (auto b = std::next(a); b != shared.end() && b->first == other; ++b) {
      const Point& to = point_of(complex, b->second);
      const Point& from = point_of(complex, a->second);
      const auto along_edge = [&](Edge edge) {
        const Vertex next = other_end(complex, edge, a->second);
        return next == b->second || between(from, point_of(complex, next), to);
      };
      const std::vector<Edge>& edges = complex[a->second].edges;
      if (std::any_of(edges.begin(), edges.end(), along_edge)) continue;
      if (corner_toward(complex, face, a->second, to) &&
          corner_toward(complex, other, a->second, to)) {
        return "crosses a face";
      }
    }
  }
  return nullptr;
}

/// A ray from beside the shell must leave its volume once more than it enters, and no other.
const char* overlap_at(const Complex& complex, Shell shell) {
  std::set<Volume> odd{kOutside};
  bool enclosed = false;
  const Ray ray = ray_from(complex, complex[shell].sides.front());
  for (const Side hit : sides_hit(complex, ray, [](Face) { return true; })) {
    for (const Shell crossed : complex[hit.face].shells) {
      if (!odd.insert(complex[crossed].volume).second) odd.erase(complex[crossed].volume);
      enclosed = enclosed != (crossed == shell);
    }
  }
  if (enclosed != complex[shell].outer) return "is inside out";
  return odd == std::set{complex[shell].volume} ? nullptr : "lies in another volume";
}

}  // namespace

std::string embedding_fault(const Complex& complex) {
  std::string fault;
  const auto check = [&](const char* kind, const auto& pool) {
    for (const auto id : pool) {
      if (!fault.empty()) return;
      if (const char* what = overlap_at(complex, id)) {
        fault = kind + (" " + std::to_string(id.index)) + " " + what;
      }
    }
  };
  check("vertex", complex.vertices);
  check("edge", complex.edges);
  check("face", complex.faces);
  check("shell", complex.shells);
  return fault;
}

}  // namespace kumiki
