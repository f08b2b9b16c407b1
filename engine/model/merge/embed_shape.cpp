#include "model/merge/embed_shape.h"

#include <algorithm>
#include <map>
#include <optional>

#include "model/merge/embed.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// A segment that the shape needs: one of its edges, or a diagonal of a bent facet.
struct Stroke {
  std::optional<std::uint32_t> edge;
  std::array<Plane, 2> planes;
};

std::map<Segment, Stroke> strokes_of(const ExactShape& shape) {
  std::map<Segment, Stroke> strokes;
  for (const auto& [ends, part] : shape.edges)
    strokes[{std::min(ends[0], ends[1]), std::max(ends[0], ends[1])}].edge = part;
  for (const ExactPolygon& polygon : shape.polygons) {
    for (const auto& [a, b] : polygon.segments) {
      auto& planes = strokes[{std::min(a, b), std::max(a, b)}].planes;
      planes[planes[0] ? 1 : 0] = polygon.plane;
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
  std::vector<Vertex> vertices;
  for (std::uint32_t i = 0; i < shape.corners.size(); ++i) {
    vertices.push_back(embed_point(complex, shape.corners[i]));
    if (i < shape.own_corners) complex[vertices.back()].sources.push_back({primitive, i});
  }
  for (const auto& [segment, stroke] : strokes_of(shape)) {
    const Vertex from = vertices[segment[0]];
    const Vertex to = vertices[segment[1]];
    if (from == to) continue;
    const Line line(point_of(complex, from), point_of(complex, to), stroke.planes);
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
