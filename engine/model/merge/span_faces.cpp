#include <algorithm>

#include "geometry/disjoint_sets.h"
#include "geometry/error.h"
#include "geometry/predicates.h"
#include "model/merge/embed.h"
#include "topology/adjacency.h"
#include "topology/locate.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

/// The edges among some vertices of a plane, once in each direction, in order around each vertex.
class PlaneGraph {
 public:
  struct Dart {
    DirectedEdge along;
    std::uint32_t from = 0;
    std::uint32_t to = 0;
  };

  PlaneGraph(const Complex& complex, const Projection& view, const std::vector<Vertex>& vertices)
      : parts_(vertices.size()) {
    for (std::uint32_t from = 0; from < vertices.size(); ++from) {
      firsts_.push_back(darts_.size());
      for (const Edge edge : complex[vertices[from]].edges) {
        const Vertex end = other_end(complex, edge, vertices[from]);
        const auto found = std::lower_bound(vertices.begin(), vertices.end(), end);
        if (found == vertices.end() || *found != end) continue;
        const std::uint32_t to = found - vertices.begin();
        darts_.push_back({{edge, complex[edge].ends[0] == end}, from, to});
        parts_.unite(from, to);
      }
      if (darts_.size() - firsts_.back() < 3) continue;
      const Point& centre = point_of(complex, vertices[from]);
      std::sort(darts_.begin() + firsts_.back(), darts_.end(), [&](const Dart& a, const Dart& b) {
        const Point& p = point_of(complex, vertices[a.to]);
        const Point& q = point_of(complex, vertices[b.to]);
        const bool p_rightward = precedes(view, centre, p);
        if (p_rightward != precedes(view, centre, q)) return p_rightward;
        return turn(view, centre, p, q) > 0;
      });
    }
    firsts_.push_back(darts_.size());
  }

  [[nodiscard]] const std::vector<Dart>& darts() const { return darts_; }
  [[nodiscard]] bool isolated(std::uint32_t vertex) const {
    return firsts_[vertex] == firsts_[vertex + 1];
  }
  [[nodiscard]] std::uint32_t part_of(std::uint32_t vertex) const { return parts_.find(vertex); }

  /// The dart that goes on around the area on this one's left.
  [[nodiscard]] std::uint32_t next(std::uint32_t dart) const {
    const std::uint32_t at = darts_[dart].to;
    std::uint32_t back = firsts_[at];
    while (darts_[back].along.edge != darts_[dart].along.edge) ++back;
    return (back == firsts_[at] ? firsts_[at + 1] : back) - 1;
  }

 private:
  std::vector<Dart> darts_;
  std::vector<std::uint32_t> firsts_;
  DisjointSets parts_;
};

/// The loops of a face that is still to be made.
struct Area {
  std::vector<Loop> loops;
  std::vector<Vertex> lone;
  std::uint32_t part = 0;
  int winding = 0;
};

Face face_left_of(const Complex& complex, const DirectedEdge& along, const Plane& plane) {
  for (const Coedge coedge : complex[along.edge].radial) {
    const Face face = face_of(complex, coedge);
    if (complex[coedge].reversed == along.reversed && coplanar(complex[face].plane, plane)) {
      return face;
    }
  }
  return {};
}

/// The innermost area around a vertex, among those that it is not connected to.
Area& area_around(const Complex& complex, const Projection& view, std::vector<Area>& areas,
                  Vertex vertex, std::uint32_t part) {
  Area* found = nullptr;
  const auto surrounds = [&](const Area& area, Vertex inside) {
    return loop_surrounds(complex, area.loops[0], view, point_of(complex, inside));
  };
  for (Area& area : areas) {
    if (area.part == part || (areas.size() > 1 && !surrounds(area, vertex))) continue;
    if (found == nullptr || surrounds(*found, any_vertex(complex, area.loops[0]))) found = &area;
  }
  if (found == nullptr) throw Error("internal", "internal error: a ring lies in no face");
  return *found;
}

}  // namespace

std::vector<WoundFace> span_faces(Complex& complex, const Contour& contour,
                                  const std::vector<Vertex>& vertices) {
  const Projection view = Projection::of(contour.plane);
  const PlaneGraph graph(complex, view, vertices);
  std::vector<WoundFace> faces;
  std::vector<Area> areas;
  std::vector<std::pair<Loop, std::uint32_t>> rings;
  std::vector<bool> walked(graph.darts().size());
  std::vector<DirectedEdge> walk;
  for (std::uint32_t first = 0; first < walked.size(); ++first) {
    walk.clear();
    for (std::uint32_t dart = first; !walked[dart]; dart = graph.next(dart)) {
      walked[dart] = true;
      walk.push_back(graph.darts()[dart].along);
    }
    if (walk.empty()) continue;
    const auto& [along, from, to] = graph.darts()[first];
    const int winding =
        contour.winding(point_of(complex, vertices[from]), point_of(complex, vertices[to]));
    if (winding == 0) continue;
    if (const Face face = face_left_of(complex, along, contour.plane)) {
      faces.push_back({face, winding});
    } else if (const Loop loop = make_loop(complex, walk); encloses_area(complex, loop, view)) {
      areas.push_back({{loop}, {}, graph.part_of(from), winding});
    } else {
      rings.emplace_back(loop, graph.part_of(from));
    }
  }

  for (const auto& [ring, part] : rings) {
    area_around(complex, view, areas, any_vertex(complex, ring), part).loops.push_back(ring);
  }
  for (std::uint32_t i = 0; i < vertices.size(); ++i) {
    const VertexData& vertex = complex[vertices[i]];
    if (!graph.isolated(i) || vertex.ring || contour.winding(vertex.point) == 0) continue;
    area_around(complex, view, areas, vertices[i], i).lone.push_back(vertices[i]);
  }
  for (const Area& area : areas) {
    faces.push_back({make_face(complex, contour.plane, area.loops), area.winding});
    for (const Vertex lone : area.lone) make_vertex_ring(complex, faces.back().face, lone);
  }
  std::sort(faces.begin(), faces.end(), [](auto& a, auto& b) { return a.face < b.face; });
  faces.erase(
      std::unique(faces.begin(), faces.end(), [](auto& a, auto& b) { return a.face == b.face; }),
      faces.end());
  return faces;
}

}  // namespace kumiki
