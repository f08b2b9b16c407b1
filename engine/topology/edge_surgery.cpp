#include <algorithm>

#include "topology/adjacency.h"
#include "topology/links.h"
#include "topology/surgery.h"

namespace kumiki {
namespace {

void note_ends(Complex& complex, Edge edge) {
  Box box = point_of(complex, complex[edge].ends[0]).box();
  box.include(point_of(complex, complex[edge].ends[1]).box());
  complex.edge_tree.set(edge.index, box);
  complex.log.edges.insert(edge);
}

void move_end(Complex& complex, Edge edge, Vertex from, Vertex to) {
  complex[edge].ends[complex[edge].ends[0] == from ? 0 : 1] = to;
  std::erase(complex[from].edges, edge);
  complex[to].edges.push_back(edge);
  note_ends(complex, edge);
}

}  // namespace

Vertex make_vertex(Complex& complex, const Point& point) {
  const Vertex vertex = complex.vertices.make();
  complex[vertex].point = point;
  complex[vertex].edges.reserve(4);
  complex.vertex_tree.set(vertex.index, point.box());
  return vertex;
}

void kill_vertex(Complex& complex, Vertex vertex) {
  if (const Loop ring = complex[vertex].ring) {
    const Face face = complex[ring].face;
    std::erase(complex[face].loops, ring);
    complex.loops.free(ring);
    complex.log.reshape(face, point_of(complex, vertex).box());
  }
  complex.vertex_tree.erase(vertex.index);
  complex.vertices.free(vertex);
}

void make_vertex_ring(Complex& complex, Face face, Vertex vertex) {
  const Loop ring = complex.loops.make();
  complex[ring].face = face;
  adopt_vertex(complex, ring, vertex);
  complex[face].loops.push_back(ring);
  complex.log.reshape(face, point_of(complex, vertex).box());
}

Vertex split_edge(Complex& complex, Edge edge, const Point& point) {
  const Vertex middle = make_vertex(complex, point);
  const Vertex end = complex[edge].ends[1];
  move_end(complex, edge, end, middle);
  const Edge rest = make_wire(complex, middle, end, complex[edge].line);
  complex[rest].sources = complex[edge].sources;
  for (const Coedge coedge : complex[edge].radial) {
    const CoedgeData old = complex[coedge];
    const Coedge added = make_coedge(complex, rest, old.reversed, old.loop);
    link(complex, old.reversed ? old.previous : coedge, added);
    link(complex, added, old.reversed ? coedge : old.next);
    complex[rest].radial.push_back(added);
    ++complex[old.loop].size;
    complex.log.reshape(complex[old.loop].face, point.box());
  }
  return middle;
}

void join_edges(Complex& complex, Vertex vertex) {
  const Edge kept = complex[vertex].edges[0];
  const Edge dropped = complex[vertex].edges[1];
  for (const Coedge coedge : complex[dropped].radial) {
    const CoedgeData old = complex[coedge];
    link(complex, old.previous, old.next);
    complex[old.loop].first = old.next;
    --complex[old.loop].size;
    complex.log.reshape(complex[old.loop].face, point_of(complex, vertex).box());
    complex.coedges.free(coedge);
  }
  move_end(complex, kept, vertex, other_end(complex, dropped, vertex));
  kill_wire(complex, dropped);
  kill_vertex(complex, vertex);
}

Edge make_wire(Complex& complex, Vertex from, Vertex to, const Line& line) {
  const Edge edge = complex.edges.make();
  complex[edge].ends = {from, to};
  complex[edge].line = line;
  complex[edge].radial.reserve(4);
  complex[from].edges.push_back(edge);
  complex[to].edges.push_back(edge);
  note_ends(complex, edge);
  return edge;
}

void kill_wire(Complex& complex, Edge edge) {
  for (const Vertex end : complex[edge].ends) std::erase(complex[end].edges, edge);
  complex.edge_tree.erase(edge.index);
  complex.log.edges.insert(edge);
  complex.edges.free(edge);
}

}  // namespace kumiki
