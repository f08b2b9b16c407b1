#include "model/euler/from_model.h"

#include <utility>
#include <vector>

#include "model/simplify.h"
#include "topology/adjacency.h"
#include "topology/shells.h"
#include "topology/surgery.h"

namespace kumiki::euler {
namespace {

void drop(Complex& complex, Edge edge) {
  const std::vector<Coedge>& radial = complex[edge].radial;
  const auto plane = [&](int i) { return complex[face_of(complex, radial[i])].plane; };
  if (radial.empty()) {
    kill_wire(complex, edge);
  } else if (radial.size() == 2 && coplanar(plane(0), plane(1))) {
    kill_edge_in_face(complex, edge);
  }
}

void drop(Complex& complex, Vertex vertex) {
  const VertexData& data = complex[vertex];
  const auto end = [&](int i) {
    return point_of(complex, other_end(complex, data.edges[i], vertex));
  };
  if (data.edges.empty()) {
    kill_vertex(complex, vertex);
  } else if (data.edges.size() == 2 && !data.ring && between(end(0), data.point, end(1))) {
    join_edges(complex, vertex);
  }
}

Editor copy_shape(const Complex& original, const Simplified& shape) {
  Complex complex = copy_of(original);
  for (const Volume volume : original.volumes)
    set_solid(complex, volume, shape.solid[volume.index]);
  std::vector<Face> dropped;
  for (const Face face : original.faces) {
    complex[face].sources = {};
    if (!shape.keeps(face)) dropped.push_back(face);
  }
  kill_faces(complex, dropped);
  for (const Edge edge : original.edges) {
    complex[edge].sources = {};
    if (!shape.keeps(edge)) drop(complex, edge);
  }
  for (const Vertex vertex : original.vertices) {
    complex[vertex].sources = {};
    if (!shape.keeps(vertex)) drop(complex, vertex);
  }
  return Editor(std::move(complex));
}

}  // namespace

Editor copy_result(Model& model) {
  const Complex& complex = model.merged().complex();
  const FaceJoin flat = [&](Face a, Face b) { return flat_together(complex, a, b); };
  return copy_shape(complex, simplify(complex, model.selection(), flat));
}

Editor copy_merged(Model& model) {
  model.tidy();
  return copy_shape(model.merged().complex(), whole(model.merged().complex()));
}

}  // namespace kumiki::euler
