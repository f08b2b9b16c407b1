#include "model/merge/withdraw.h"

#include <algorithm>
#include <vector>

#include "geometry/predicates.h"
#include "topology/adjacency.h"
#include "topology/shells.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

bool strike(Sources& sources, Primitive primitive) {
  return std::erase_if(sources, [&](const Source& s) { return s.primitive == primitive; }) > 0;
}

/// Whether the edge lies between two faces of one plane and one provenance, and has no others.
bool divides_nothing(const Complex& complex, Edge edge) {
  const std::vector<Coedge>& radial = complex[edge].radial;
  if (radial.size() != 2) return false;
  const FaceData& a = complex[face_of(complex, radial[0])];
  const FaceData& b = complex[face_of(complex, radial[1])];
  return a.sources == b.sources && coplanar(a.plane, b.plane);
}

bool divides_nothing(const Complex& complex, Vertex vertex) {
  const VertexData& data = complex[vertex];
  if (data.edges.size() != 2 || data.ring) return false;
  const Edge a = data.edges[0];
  const Edge b = data.edges[1];
  return complex[a].sources == complex[b].sources &&
         (complex[a].line.is(complex[b].line) ||
          between(point_of(complex, other_end(complex, a, vertex)), data.point,
                  point_of(complex, other_end(complex, b, vertex))));
}

}  // namespace

void withdraw(Complex& complex, Primitive primitive, const Box& box) {
  std::vector<Face> orphans;
  for (const Face face : overlapping<Face>(complex.face_tree, box)) {
    for (const bool front : {false, true}) {
      const Volume volume = volume_of(complex, {face, front});
      if (std::erase(complex[volume].cover, primitive) > 0) complex.log.volumes.insert(volume);
    }
    if (!strike(complex[face].sources, primitive)) continue;
    complex.log.relabelled.insert(face);
    if (complex[face].sources.empty()) orphans.push_back(face);
  }
  kill_faces(complex, orphans);

  for (const Edge edge : overlapping<Edge>(complex.edge_tree, box)) {
    strike(complex[edge].sources, primitive);
    if (!complex[edge].sources.empty()) continue;
    if (complex[edge].radial.empty()) {
      kill_wire(complex, edge);
    } else if (divides_nothing(complex, edge)) {
      kill_edge_in_face(complex, edge);
    }
  }
  for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, box)) {
    strike(complex[vertex].sources, primitive);
    if (!complex[vertex].sources.empty()) continue;
    if (complex[vertex].edges.empty()) {
      kill_vertex(complex, vertex);
    } else if (divides_nothing(complex, vertex)) {
      join_edges(complex, vertex);
    }
  }
}

}  // namespace kumiki
