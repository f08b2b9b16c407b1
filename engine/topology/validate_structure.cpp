#include <algorithm>

#include "geometry/disjoint_sets.h"
#include "geometry/predicates.h"
#include "topology/adjacency.h"
#include "topology/locate.h"
#include "topology/radial.h"
#include "topology/validate.h"

namespace kumiki {
namespace {

template <class T>
bool listed_once(const std::vector<T>& list, T item) {
  return std::count(list.begin(), list.end(), item) == 1;
}

const char* fault_of(const Complex& complex, Vertex vertex) {
  const VertexData& data = complex[vertex];
  for (const Edge edge : data.edges) {
    if (!complex.edges.contains(edge)) return "lists a freed edge";
    if (complex[edge].ends[0] != vertex && complex[edge].ends[1] != vertex) {
      return "lists an edge that does not end at it";
    }
  }
  if (data.ring && complex[data.ring].lone != vertex) return "is not the ring that it names";
  if (!complex.vertex_tree.box(vertex.index).overlaps(data.point.box())) return "is out of its box";
  return nullptr;
}

const char* fault_of(const Complex& complex, Coedge coedge) {
  const CoedgeData& data = complex[coedge];
  if (!complex.edges.contains(data.edge) || !complex.loops.contains(data.loop) ||
      !complex.coedges.contains(data.next)) {
    return "names a freed element";
  }
  if (complex[data.next].previous != coedge) return "is not the one before its next";
  if (complex[data.next].loop != data.loop) return "leads out of its loop";
  if (end_of(complex, coedge) != start_of(complex, data.next)) return "ends away from its next";
  if (!listed_once(complex[data.edge].radial, coedge)) return "is not in its radial cycle";
  return nullptr;
}

const char* fault_of(const Complex& complex, Loop loop) {
  const LoopData& data = complex[loop];
  if (!complex.faces.contains(data.face)) return "names a freed face";
  const FaceData& face = complex[data.face];
  if (!listed_once(face.loops, loop)) return "is not among its face's";
  if (data.lone ? data.size != 0 || complex[data.lone].ring != loop : data.size < 2) {
    return "is neither a walk nor a lone vertex";
  }
  std::uint32_t returns = 0;
  Coedge last;
  for_each_coedge(complex, loop, [&](Coedge coedge) {
    returns += complex[coedge].next == data.first ? 1 : 0;
    last = coedge;
  });
  if (last && (returns != 1 || complex[last].next != data.first)) return "has the wrong size";
  const Projection view = Projection::of(face.plane);
  if (encloses_area(complex, loop, view) != (face.loops.front() == loop)) return "runs backward";
  const Point& point = point_of(complex, any_vertex(complex, loop));
  for (const Loop other : face.loops) {
    if (other == loop) continue;
    if (loop_surrounds(complex, other, view, point) != (other == face.loops.front())) {
      return "lies outside its face";
    }
  }
  return nullptr;
}

const char* fault_of(const Complex& complex, Edge edge) {
  const EdgeData& data = complex[edge];
  for (const Vertex end : data.ends) {
    if (!listed_once(complex[end].edges, edge)) return "is not among its vertex's";
    const Point& point = point_of(complex, end);
    if (!complex.edge_tree.box(edge.index).overlaps(point.box())) return "is out of its box";
    for (const Plane& plane : data.line.spanning_planes()) {
      if (side(plane, point) != 0) return "ends off its line";
    }
  }
  if (data.ends[0] == data.ends[1]) return "ends where it starts";
  if (edge_between(complex, data.ends[0], data.ends[1]) != edge) return "is doubled";
  for (std::size_t i = 0; i < data.radial.size(); ++i) {
    if (complex[data.radial[i]].edge != edge) return "lists another edge's coedge";
    if (i > 1 && !radially_before(complex, data.radial[i - 1], data.radial[i])) {
      return "has its radial cycle out of order";
    }
    for (std::size_t j = 0; j < i; ++j) {
      const Coedge a = data.radial[i];
      const Coedge b = data.radial[j];
      if (complex[a].reversed == complex[b].reversed &&
          coplanar(complex[face_of(complex, a)].plane, complex[face_of(complex, b)].plane)) {
        return "has two faces on top of each other";
      }
    }
  }
  return nullptr;
}

const char* fault_of(const Complex& complex, Face face) {
  const FaceData& data = complex[face];
  const char* fault = nullptr;
  for (const bool front : {false, true}) {
    const Shell shell = shell_of(complex, {face, front});
    if (!complex.shells.contains(shell)) return "has a side without a shell";
    const std::vector<Side>& sides = complex[shell].sides;
    const std::uint32_t slot = data.slots[front ? 1 : 0];
    if (slot >= sides.size() || sides[slot] != Side{face, front}) return "is not in its shell";
    for_each_coedge(complex, face, [&](Coedge coedge) {
      if (shell_of(complex, side_across(complex, coedge, front)) != shell) {
        fault = "has another shell than its neighbour";
      }
    });
  }
  for_each_vertex(complex, face, [&](Vertex vertex) {
    const Point& point = point_of(complex, vertex);
    if (side(data.plane, point) != 0) fault = "has a vertex off its plane";
    for (const Box& box : {complex.face_tree.box(face.index), complex[data.shells[0]].box,
                           complex[data.shells[1]].box}) {
      if (!box.overlaps(point.box())) fault = "is out of its box";
    }
  });
  return fault;
}

const char* fault_of(const Complex& complex, Shell shell) {
  const ShellData& data = complex[shell];
  if (!complex.volumes.contains(data.volume) || !listed_once(complex[data.volume].shells, shell)) {
    return "is not among its volume's";
  }
  if (data.sides.empty()) return "is empty";
  DisjointSets parts(data.sides.size());
  std::size_t count = data.sides.size();
  const auto slot = [&](Side side) { return complex[side.face].slots[side.front ? 1 : 0]; };
  for (const Side side : data.sides) {
    if (shell_of(complex, side) != shell) return "lists another shell's side";
    for_each_coedge(complex, side.face, [&](Coedge coedge) {
      count -= parts.unite(slot(side), slot(side_across(complex, coedge, side.front))) ? 1 : 0;
    });
  }
  return count == 1 ? nullptr : "is not connected";
}

const char* fault_of(const Complex& complex, Volume volume) {
  const std::vector<Shell>& shells = complex[volume].shells;
  const auto outer =
      std::count_if(shells.begin(), shells.end(), [&](Shell s) { return complex[s].outer; });
  if (outer != (volume == kOutside ? 0 : 1)) return "has the wrong number of outer shells";
  return volume == kOutside && !complex[volume].cover.empty() ? "is the outside, yet covered"
                                                              : nullptr;
}

}  // namespace

std::string structure_fault(const Complex& complex) {
  std::string fault;
  const auto check = [&](const char* kind, const auto& pool) {
    for (const auto id : pool) {
      if (!fault.empty()) return;
      if (const char* what = fault_of(complex, id)) {
        fault = kind + (" " + std::to_string(id.index)) + " " + what;
      }
    }
  };
  check("vertex", complex.vertices);
  check("coedge", complex.coedges);
  check("loop", complex.loops);
  check("edge", complex.edges);
  check("face", complex.faces);
  check("shell", complex.shells);
  check("volume", complex.volumes);
  return fault;
}

}  // namespace kumiki
