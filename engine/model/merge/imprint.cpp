#include <algorithm>
#include <utility>

#include "geometry/predicates.h"
#include "geometry/winding.h"
#include "model/merge/embed.h"
#include "topology/adjacency.h"
#include "topology/locate.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

/// A stretch along which the polygon crosses a face.
struct Cut {
  Vertex from;
  Vertex to;
  Line line;
};

void split_crossing_edges(Complex& complex, const Contour& contour) {
  for (const Edge edge : overlapping<Edge>(complex.edge_tree, contour.box)) {
    const auto [from, to] = complex[edge].ends;
    const int start = side(contour.plane, point_of(complex, from));
    if (start == 0 || side(contour.plane, point_of(complex, to)) != -start) continue;
    const Point crossing(complex[edge].line, contour.plane);
    if (contour.winding(crossing) != 0) split_edge(complex, edge, crossing);
  }
}

/// A cut starts and ends at vertices of the face, since both the polygon's outline and the face's
/// have been cut by the other. So it is enough to look at how each stretch between two begins.
void find_cuts(const Complex& complex, const Contour& contour, Face face,
               std::vector<Vertex>& stops, std::vector<Cut>& cuts) {
  const Plane& plane = complex[face].plane;
  if (stops.size() < 2 || (stops.size() == 2 && edge_between(complex, stops[0], stops[1]))) return;
  const int axis = crossing_axis(plane, contour.plane);
  if (axis < 0) return;
  std::sort(stops.begin(), stops.end(), [&](Vertex a, Vertex b) {
    return compare(point_of(complex, a), point_of(complex, b), axis) < 0;
  });
  for (std::size_t i = 1; i < stops.size(); ++i) {
    const Vertex from = stops[i - 1];
    const Point& target = point_of(complex, stops[i]);
    if (!edge_between(complex, from, stops[i]) && corner_toward(complex, face, from, target) &&
        contour.winding(point_of(complex, from), target) != 0) {
      cuts.push_back({from, stops[i], Line(plane, contour.plane)});
    }
  }
}

}  // namespace

int Contour::winding(const Point& at, const Point& toward) const {
  if (!box.overlaps(at.box())) return 0;
  Winding winding(Projection::of(plane), at, toward);
  for (const auto& [from, to] : segments) winding.add(from, to);
  return even_odd ? winding.count() % 2 : winding.count();
}

std::vector<Vertex> imprint(Complex& complex, const Contour& contour) {
  split_crossing_edges(complex, contour);
  std::vector<Vertex> vertices = overlapping<Vertex>(complex.vertex_tree, contour.box);
  std::erase_if(vertices, [&](Vertex v) { return side(contour.plane, point_of(complex, v)) != 0; });
  std::sort(vertices.begin(), vertices.end());

  std::vector<std::pair<Face, Vertex>> touches;
  for (const Vertex vertex : vertices) {
    for_each_face(complex, vertex, [&](Face face) { touches.emplace_back(face, vertex); });
  }
  std::sort(touches.begin(), touches.end());
  touches.erase(std::unique(touches.begin(), touches.end()), touches.end());

  std::vector<Cut> cuts;
  std::vector<Vertex> stops;
  for (std::size_t i = 0; i < touches.size(); ++i) {
    stops.push_back(touches[i].second);
    if (i + 1 < touches.size() && touches[i + 1].first == touches[i].first) continue;
    find_cuts(complex, contour, touches[i].first, stops, cuts);
    stops.clear();
  }
  for (const Cut& cut : cuts) connect(complex, cut.from, cut.to, cut.line);
  return vertices;
}

}  // namespace kumiki
