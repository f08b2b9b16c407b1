#include <algorithm>

#include "topology/adjacency.h"
#include "topology/links.h"
#include "topology/radial.h"
#include "topology/surgery.h"

namespace kumiki {

Loop make_loop(Complex& complex, const std::vector<DirectedEdge>& walk) {
  const Loop loop = complex.loops.make();
  const Coedge first = make_coedge(complex, walk.front().edge, walk.front().reversed, loop);
  Coedge last = first;
  for (std::size_t i = 1; i < walk.size(); ++i) {
    const Coedge coedge = make_coedge(complex, walk[i].edge, walk[i].reversed, loop);
    link(complex, last, coedge);
    last = coedge;
  }
  link(complex, last, first);
  adopt_walk(complex, loop, first);
  return loop;
}

Face make_face(Complex& complex, const Plane& plane, const std::vector<Loop>& loops) {
  const Face face = complex.faces.make();
  complex[face].plane = plane;
  complex[face].loops = loops;
  for (const Loop loop : loops) complex[loop].face = face;
  for_each_coedge(complex, face, [&](Coedge coedge) {
    const Edge edge = complex[coedge].edge;
    std::vector<Coedge>& radial = complex[edge].radial;
    const auto later = std::find_if(radial.begin(), radial.end(), [&](Coedge other) {
      return other != radial.front() && radially_before(complex, coedge, other);
    });
    radial.insert(later, coedge);
    complex.log.edges.insert(edge);
  });
  complex.loose_faces.insert(face);
  note_outline(complex, face);
  return face;
}

void free_face(Complex& complex, Face face) {
  for (const Loop loop : complex[face].loops) {
    if (const Vertex lone = complex[loop].lone) complex[lone].ring = {};
    Coedge coedge = complex[loop].first;
    for (std::uint32_t left = complex[loop].size; left > 0; --left) {
      const CoedgeData old = complex[coedge];
      std::erase(complex[old.edge].radial, coedge);
      complex.log.edges.insert(old.edge);
      complex.coedges.free(coedge);
      coedge = old.next;
    }
    complex.loops.free(loop);
  }
  for (const bool front : {false, true}) set_shell(complex, {face, front}, {});
  complex.face_tree.erase(face.index);
  complex.log.reshaped.insert(face);
  complex.log.watched.erase(face);
  complex.faces.free(face);
}

void set_shell(Complex& complex, Side side, Shell shell) {
  FaceData& face = complex[side.face];
  const int which = side.front ? 1 : 0;
  if (const Shell old = face.shells[which]) {
    std::vector<Side>& sides = complex[old].sides;
    const Side moved = sides[face.slots[which]] = sides.back();
    complex[moved.face].slots[moved.front ? 1 : 0] = face.slots[which];
    sides.pop_back();
  }
  face.shells[which] = shell;
  if (!shell) return;
  face.slots[which] = complex[shell].sides.size();
  complex[shell].sides.push_back(side);
  complex[shell].box.include(complex[face.loops.front()].box);
  complex.log.relabelled.insert(side.face);
}

}  // namespace kumiki
