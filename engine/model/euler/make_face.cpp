#include <algorithm>
#include <cmath>
#include <map>
#include <string>

#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "model/euler/flatten.h"
#include "model/euler/make.h"
#include "model/merge/embed.h"
#include "topology/adjacency.h"
#include "topology/shells.h"

namespace kumiki::euler {
namespace {

/// What the new face is to be bounded by.
struct Outline {
  HandleSet<Edge> edges;
  HandleSet<Vertex> vertices;
};

void require_closed(const Draft& draft, const std::vector<Edge>& edges) {
  if (edges.empty()) throw Error("open-loop", "a face needs three edges or more");
  std::map<Vertex, int> degrees;
  for (const Edge edge : edges) {
    for (const Vertex end : draft.complex[edge].ends) ++degrees[end];
  }
  for (const auto& [vertex, degree] : degrees) {
    if (degree % 2 == 0) continue;
    throw Error("open-loop", "the loop is open at " + draft.names.describe(vertex));
  }
}

Contour contour_of(const Complex& complex, const Plane& plane, const std::vector<Edge>& edges) {
  Contour contour;
  contour.plane = plane;
  contour.even_odd = true;
  for (const Edge edge : edges) {
    const auto [from, to] = complex[edge].ends;
    contour.segments.push_back({point_of(complex, from), point_of(complex, to)});
    contour.box.include(complex.edge_tree.box(edge.index).padded(kWeldDistance));
  }
  return contour;
}

/// A vertex or an edge, other than its own, that meets the inside of the contour.
std::optional<Cell> obstacle(const Complex& complex, const Contour& contour, const Outline& own) {
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, contour.box)) {
    const Point& point = point_of(complex, vertex);
    const bool near = std::abs(contour.plane.distance(point.position())) <= kWeldDistance;
    if (near && !own.vertices.contains(vertex) && contour.winding(point) != 0) return vertex;
  }
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, contour.box)) {
    if (own.edges.contains(edge)) continue;
    const Point& from = point_of(complex, complex[edge].ends[0]);
    const Point& to = point_of(complex, complex[edge].ends[1]);
    const int start = side(contour.plane, from);
    if (start != -side(contour.plane, to)) continue;
    const Point meeting =
        start == 0 ? Point::mean({from, to}) : Point(complex[edge].line, contour.plane);
    if (contour.winding(meeting) != 0) return edge;
  }
  return std::nullopt;
}

/// Precondition: no vertex or edge is in the way.
Face span(Draft& draft, const Contour& contour) {
  Complex& complex = draft.complex;
  const std::uint32_t edge_count = complex.edges.size();
  const std::vector<Vertex> vertices = imprint(complex, contour);
  if (complex.edges.size() != edge_count) {
    throw Error("obstructed", "the new face would cross another between two of its corners");
  }
  const std::vector<WoundFace> faces = span_faces(complex, contour, vertices);
  for (const WoundFace& found : faces) {
    if (complex.loose_faces.contains(found.face)) continue;
    throw Error("obstructed", "the new face would lie on " + draft.names.describe(found.face));
  }
  if (faces.size() != 1) {
    throw Error("open-loop",
                "the edges enclose " + std::to_string(faces.size()) + " areas, and a face is one");
  }
  update_shells(complex);
  return faces.front().face;
}

}  // namespace

Face add_face(Draft& draft, const std::vector<Edge>& edges, const std::vector<Vertex>& lone) {
  const Complex& complex = draft.complex;
  require_closed(draft, edges);
  Outline own;
  for (const Edge edge : edges) {
    own.edges.insert(edge);
    for (const Vertex end : complex[edge].ends) own.vertices.insert(end);
  }
  for (const Vertex vertex : lone) own.vertices.insert(vertex);
  const Contour contour = contour_of(complex, flatten(draft, own.vertices.members()), edges);
  if (const std::optional<Cell> cell = obstacle(complex, contour, own)) {
    throw Error("obstructed", "the new face would pass through " + draft.names.describe(*cell));
  }
  const Face face = span(draft, contour);
  for (const Edge edge : own.edges) {
    const std::vector<Coedge>& radial = complex[edge].radial;
    const auto of_face = [&](Coedge use) { return face_of(complex, use) == face; };
    if (std::any_of(radial.begin(), radial.end(), of_face)) continue;
    throw Error("open-loop", draft.names.describe(edge) + " lies outside the loop");
  }
  return face;
}

Volume add_volume(Draft& draft, Face face, std::optional<bool> front) {
  HandleSet<Volume> voids;
  for (const bool which : {false, true}) {
    const Volume volume = volume_of(draft.complex, {face, which});
    if (which == front.value_or(which) && volume != kOutside && !is_solid(draft.complex, volume)) {
      voids.insert(volume);
    }
  }
  const std::string name = draft.names.describe(face);
  if (voids.members().empty()) {
    const std::string where = !front ? "beside " : *front ? "in front of " : "behind ";
    throw Error("not-enclosed", "there is no closed, empty space " + where + name);
  }
  if (voids.members().size() > 1) {
    throw Error("invalid-argument", name + " has closed, empty space on both sides; name one");
  }
  set_solid(draft.complex, voids.members().front(), true);
  return voids.members().front();
}

}  // namespace kumiki::euler
