#include "topology/euler/draft.h"

#include "topology/adjacency.h"
#include "topology/links.h"

namespace kumiki::euler {
namespace {

template <class Id, class Data>
void copy_pool(const Pool<Id, Data>& from, Pool<Id, Data>& to) {
  while (to.capacity() < from.capacity()) to.make();
  for (std::uint32_t index = 0; index < from.capacity(); ++index) {
    if (from.contains(Id{index})) {
      to[Id{index}] = from[Id{index}];
    } else {
      to.free(Id{index});
    }
  }
}

}  // namespace

Complex copy_of(const Complex& complex) {
  Complex copy;
  copy_pool(complex.vertices, copy.vertices);
  copy_pool(complex.edges, copy.edges);
  copy_pool(complex.coedges, copy.coedges);
  copy_pool(complex.loops, copy.loops);
  copy_pool(complex.faces, copy.faces);
  copy_pool(complex.shells, copy.shells);
  copy_pool(complex.volumes, copy.volumes);
  copy.vertex_tree = complex.vertex_tree;
  copy.edge_tree = complex.edge_tree;
  copy.face_tree = complex.face_tree;
  return copy;
}

Counts count_cells(const Complex& complex) {
  Simplified all;
  all.solid.resize(complex.volumes.capacity());
  for (const Volume volume : complex.volumes) all.solid[volume.index] = is_solid(complex, volume);
  all.faces.assign(complex.faces.capacity(), Simplified::Fate::kept);
  all.edges.assign(complex.edges.capacity(), Simplified::Fate::kept);
  all.vertices.assign(complex.vertices.capacity(), Simplified::Fate::kept);
  all.joined_volumes = DisjointSets(complex.volumes.capacity());
  all.joined_faces = DisjointSets(complex.faces.capacity());
  return count(complex, all);
}

void nudge_vertex(Draft& draft, Vertex vertex, const Point& point) {
  Complex& complex = draft.complex;
  complex[vertex].point = point;
  complex.vertex_tree.set(vertex.index, point.box());
  for (const Edge edge : complex[vertex].edges) realign_edge(draft, edge);
  const auto widen = [&](Loop loop) {
    const Face face = complex[loop].face;
    complex[loop].box.include(point.box());
    for (const Shell shell : complex[face].shells) complex[shell].box.include(point.box());
    note_outline(complex, face);
  };
  if (complex[vertex].ring) widen(complex[vertex].ring);
  for_each_corner(complex, vertex, [&](Coedge corner) { widen(complex[corner].loop); });
  draft.nudged = true;
}

void realign_edge(Draft& draft, Edge edge) {
  Complex& complex = draft.complex;
  const Point& from = point_of(complex, complex[edge].ends[0]);
  const Point& to = point_of(complex, complex[edge].ends[1]);
  complex[edge].line = Line(from, to);
  Box box = from.box();
  box.include(to.box());
  complex.edge_tree.set(edge.index, box);
  draft.nudged = true;
}

}  // namespace kumiki::euler
