#include "model/euler/kill.h"

#include <string>
#include <vector>

#include "geometry/error.h"
#include "geometry/predicates.h"
#include "geometry/tolerance.h"
#include "model/euler/near.h"
#include "topology/adjacency.h"
#include "topology/shells.h"
#include "topology/surgery.h"

namespace kumiki::euler {
namespace {

[[noreturn]] void refuse(const Draft& draft, Cell cell, Cell user, const std::string& more = "") {
  throw Error("in-use",
              draft.names.describe(cell) + " still bounds " + draft.names.describe(user) + more);
}

/// An edge at the vertex that some face turns back along, if there is one.
Edge slit_ending_at(const Complex& complex, Vertex vertex) {
  Edge slit;
  for_each_corner(complex, vertex, [&](Coedge corner) {
    if (complex[complex[corner].previous].edge == complex[corner].edge) slit = complex[corner].edge;
  });
  return slit;
}

Edge merge_edges(Draft& draft, Vertex vertex) {
  Complex& complex = draft.complex;
  const Edge kept = complex[vertex].edges[0];
  const Vertex from = other_end(complex, kept, vertex);
  const Vertex to = other_end(complex, complex[vertex].edges[1], vertex);
  const double bend = distance_to_segment(position_of(complex, vertex), position_of(complex, from),
                                          position_of(complex, to));
  if (bend > kWeldDistance || slit_ending_at(complex, vertex) || edge_between(complex, from, to)) {
    refuse(draft, vertex, kept, ", and its two edges are not in line");
  }
  const bool exact =
      between(point_of(complex, from), point_of(complex, vertex), point_of(complex, to));
  join_edges(complex, vertex);
  if (!exact) realign_edge(draft, kept);
  return kept;
}

std::optional<Cell> remove(Draft& draft, Vertex vertex) {
  const VertexData& data = draft.complex[vertex];
  if (data.edges.empty()) {
    kill_vertex(draft.complex, vertex);
    return std::nullopt;
  }
  if (data.ring || data.edges.size() > 2) refuse(draft, vertex, data.edges[0]);
  if (data.edges.size() == 1) refuse(draft, vertex, data.edges[0], "; killEdgeVertex kills both");
  return merge_edges(draft, vertex);
}

std::optional<Cell> remove(Draft& draft, Edge edge) {
  Complex& complex = draft.complex;
  const std::vector<Coedge>& radial = complex[edge].radial;
  if (radial.empty()) {
    kill_wire(complex, edge);
    return std::nullopt;
  }
  const Face first = face_of(complex, radial.front());
  const Face second = face_of(complex, radial.back());
  if (radial.size() != 2) refuse(draft, edge, first);
  if (!coplanar(complex[first].plane, complex[second].plane)) {
    refuse(draft, edge, first, ", and its two faces are not in one plane");
  }
  kill_edge_in_face(complex, edge);
  return complex.faces.contains(first) ? first : second;
}

std::optional<Cell> remove(Draft& draft, Face face) {
  Complex& complex = draft.complex;
  const Volume back = volume_of(complex, {face, false});
  const Volume front = volume_of(complex, {face, true});
  const bool solid = is_solid(complex, back);
  if (solid != is_solid(complex, front)) refuse(draft, face, solid ? back : front);
  kill_faces(complex, {face});
  if (!solid) return std::nullopt;
  return complex.volumes.contains(back) ? back : front;
}

}  // namespace

std::optional<Cell> remove_cell(Draft& draft, Cell cell) {
  if (const auto vertex = cell.as<Vertex>()) return remove(draft, vertex);
  if (const auto edge = cell.as<Edge>()) return remove(draft, edge);
  if (const auto face = cell.as<Face>()) return remove(draft, face);
  set_solid(draft.complex, cell.as<Volume>(), false);
  return std::nullopt;
}

void remove_spur(Draft& draft, Vertex tip) {
  const VertexData& data = draft.complex[tip];
  if (data.edges.empty()) {
    // The counts will then name the operator that fits.
    kill_vertex(draft.complex, tip);
    return;
  }
  if (data.ring) refuse(draft, tip, draft.complex[data.ring].face);
  if (data.edges.size() > 1) {
    refuse(draft, tip, data.edges[0], " and " + draft.names.describe(data.edges[1]));
  }
  remove(draft, data.edges[0]);
  kill_vertex(draft.complex, tip);
}

}  // namespace kumiki::euler
