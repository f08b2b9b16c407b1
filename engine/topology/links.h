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

/// Enters a face in the tree and the log, after a change within a box that may have reached its
/// outer loop.
inline void note_outline(Complex& complex, Face face, const Box& changed) {
  complex.face_tree.set(face.index, complex[complex[face].loops.front()].box);
  complex.log.reshape(face, changed);
}

/// As above, for a face that is new.
inline void note_outline(Complex& complex, Face face) {
  note_outline(complex, face, complex[complex[face].loops.front()].box);
}

}  // namespace kumiki
