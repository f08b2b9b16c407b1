#include "model/merge/embed_shape.h"

#include <algorithm>
#include <optional>

#include "model/merge/embed.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// A segment that the shape needs: one of its edges, or a diagonal of a bent facet.
struct Stroke {
  Segment ends;
  std::optional<std::uint32_t> edge;
  std::array<const Plane*, 2> planes{};
};

/// In the order of their ends.
std::vector<Stroke> strokes_of(const ExactShape& shape) {
  std::vector<Stroke> uses;
  for (const auto& [ends, part] : shape.edges) uses.push_back({undirected(ends), part});
  for (const ExactPolygon& polygon : shape.polygons) {
    for (const Segment& ends : polygon.segments)
      uses.push_back({undirected(ends), {}, {&polygon.plane}});
  }
  std::stable_sort(uses.begin(), uses.end(), [](auto& a, auto& b) { return a.ends < b.ends; });
  std::vector<Stroke> strokes;
  for (const Stroke& use : uses) {
    if (strokes.empty() || strokes.back().ends != use.ends) {
      strokes.push_back(use);
    } else {
      auto& planes = strokes.back().planes;
      planes[planes[0] != nullptr ? 1 : 0] = use.planes[0];
    }
  }
  return strokes;
}

Contour contour_of(const Complex& complex, const ExactPolygon& polygon,
                   const std::vector<Vertex>& vertices, bool even_odd) {
  Contour contour{polygon.plane, {}, even_odd, {}};
  contour.segments.reserve(polygon.segments.size());
  for (const auto& [a, b] : polygon.segments) {
    const Point& from = point_of(complex, vertices[a]);
    from.note_on(polygon.plane);
    contour.box.include(from.box());
    contour.segments.push_back({from, point_of(complex, vertices[b])});
  }
  return contour;
}

}  // namespace

void embed_shape(Complex& complex, Primitive primitive, const ExactShape& shape,
                 const EmbedRule& rule) {
  complex.vertex_tree.expect(shape.corners.size());
  complex.edge_tree.expect(shape.edges.size());
  complex.face_tree.expect(shape.polygons.size());
  std::vector<Vertex> vertices;
  for (std::uint32_t i = 0; i < shape.corners.size(); ++i) {
    vertices.push_back(embed_point(complex, shape.corners[i]));
    if (i < shape.own_corners) complex[vertices.back()].sources.push_back({primitive, i});
  }
  for (const Stroke& stroke : strokes_of(shape)) {
    const Vertex from = vertices[stroke.ends[0]];
    const Vertex to = vertices[stroke.ends[1]];
    if (from == to) continue;
    const auto [first, second] = stroke.planes;
    const Line line(point_of(complex, from), point_of(complex, to),
                    {first ? *first : Plane{}, second ? *second : Plane{}});
    for (const Edge edge : embed_segment(complex, from, to, line)) {
      if (stroke.edge) complex[edge].sources.push_back({primitive, *stroke.edge});
    }
  }
  for (const ExactPolygon& polygon : shape.polygons) {
    const Contour contour = contour_of(complex, polygon, vertices, rule.even_odd);
    for (const auto& [face, winding] : span_faces(complex, contour, imprint(complex, contour))) {
      complex[face].sources.push_back(
          {primitive, polygon.facet, rule.mirrored ? -winding : winding, polygon.flat});
      complex.log.relabelled.insert(face);
    }
  }
}

}  // namespace kumiki
