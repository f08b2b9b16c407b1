#pragma once

#include "topology/adjacency.h"
#include "topology/complex.h"

/// The smallest steps of surgery, which leave the complex unfinished.
namespace kumiki {

inline void link(Complex& complex, Coedge first, Coedge second) {
  complex[first].next = second;
  complex[second].previous = first;
}

inline Coedge make_coedge(Complex& complex, Edge edge, bool reversed, Loop loop) {
  const Coedge coedge = complex.coedges.make();
  complex[coedge] = {edge, reversed, loop, {}, {}};
  return coedge;
}

/// Gives the closed walk through `first` to a loop, with its size and box.
inline void adopt_walk(Complex& complex, Loop loop, Coedge first) {
  LoopData& data = complex[loop];
  data = {data.face, first, {}, 0, {}};
  Coedge coedge = first;
  do {
    complex[coedge].loop = loop;
    data.box.include(point_of(complex, start_of(complex, coedge)).box());
    ++data.size;
    coedge = complex[coedge].next;
  } while (coedge != first);
}

/// Makes a loop consist of one vertex.
inline void adopt_vertex(Complex& complex, Loop loop, Vertex vertex) {
  complex[loop] = {complex[loop].face, {}, vertex, 0, point_of(complex, vertex).box()};
  complex[vertex].ring = loop;
}

/// Enters a face whose outer loop has changed in the tree and the log.
inline void note_outline(Complex& complex, Face face) {
  complex.face_tree.set(face.index, complex[complex[face].loops.front()].box);
  complex.log.reshaped.insert(face);
}

}  // namespace kumiki
