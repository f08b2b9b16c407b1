#include "model/door/self_contact.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "model/door/conform.h"
#include "model/merge/embed_shape.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

bool is_uncut(const Complex& pieces, const ExactShape& shape) {
  for (const Edge edge : pieces.edges) {
    if (pieces[edge].sources.size() > 1) return false;
  }
  for (const Face face : pieces.faces) {
    if (pieces[face].sources.size() > 1) return false;
  }
  std::size_t sides = 0;
  for (const ExactPolygon& polygon : shape.polygons) sides += polygon.segments.size();
  for (const Vertex vertex : pieces.vertices) {
    if (pieces[vertex].ring) return false;
  }
  return pieces.vertices.size() == shape.corners.size() && pieces.coedges.size() == sides;
}

/// Nothing was freed in `pieces`, so its vertices and faces are numbered without gaps, and the
/// shape's own corners come first.
Draft draft_of_pieces(const Complex& pieces) {
  Draft draft;
  for (const Vertex vertex : pieces.vertices) draft.corners.push_back(point_of(pieces, vertex));
  for (const Edge edge : pieces.edges) {
    draft.edges.push_back(undirected({pieces[edge].ends[0].index, pieces[edge].ends[1].index}));
  }
  std::sort(draft.edges.begin(), draft.edges.end());
  for (const Face face : pieces.faces) {
    std::vector<Segment> outline;
    for_each_coedge(pieces, face, [&](Coedge coedge) {
      outline.push_back({start_of(pieces, coedge).index, end_of(pieces, coedge).index});
    });
    std::vector<std::uint32_t> corners;
    for_each_vertex(pieces, face, [&](Vertex vertex) { corners.push_back(vertex.index); });
    draft.facets.emplace_back(std::move(outline), std::move(corners), draft.corners, false).plane =
        pieces[face].plane;
  }
  return draft;
}

/// Gives each element of the conformed pieces back to the parts of the shape that it came from.
void restore_sources(const Complex& pieces, const Draft& draft, ExactShape& shape) {
  shape.own_corners = 0;
  for (const Vertex vertex : pieces.vertices) {
    shape.own_corners += pieces[vertex].sources.empty() ? 0 : 1;
  }
  for (const ExactEdge& edge : std::exchange(shape.edges, {})) {
    const auto [from, to] = draft.edges[edge.part];
    const Sources& sources = pieces[edge_between(pieces, {from}, {to})].sources;
    if (!sources.empty()) shape.edges.push_back({edge.ends, sources.front().part});
  }
  for (const ExactPolygon& polygon : std::exchange(shape.polygons, {})) {
    for (const Source& source : pieces[Face{polygon.facet}].sources) {
      ExactPolygon use{polygon.plane, polygon.segments, source.part};
      for (Segment& segment : use.segments) {
        if (source.step < 0) std::swap(segment[0], segment[1]);
      }
      shape.polygons.insert(shape.polygons.end(), std::abs(source.step), use);
    }
  }
}

}  // namespace

std::optional<ExactShape> conform_pieces(const Complex& complex, const ExactShape& shape,
                                         bool even_odd) {
  Complex pieces;
  embed_shape(pieces, {0}, shape, {even_odd, false});
  if (is_uncut(pieces, shape)) return {};
  const Draft draft = draft_of_pieces(pieces);
  std::optional<ExactShape> conformed = conform(complex, draft);
  if (conformed) restore_sources(pieces, draft, *conformed);
  return conformed;
}

}  // namespace kumiki
