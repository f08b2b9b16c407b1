#pragma once

#include <algorithm>
#include <vector>

#include "topology/complex.h"

/// Steps from an element to its neighbours.
namespace kumiki {

inline const Point& point_of(const Complex& complex, Vertex vertex) {
  return complex[vertex].point;
}

inline const Vec3& position_of(const Complex& complex, Vertex vertex) {
  return complex[vertex].point.position();
}

inline Vertex start_of(const Complex& complex, Coedge coedge) {
  return complex[complex[coedge].edge].ends[complex[coedge].reversed ? 1 : 0];
}

inline Vertex end_of(const Complex& complex, Coedge coedge) {
  return complex[complex[coedge].edge].ends[complex[coedge].reversed ? 0 : 1];
}

inline Vertex other_end(const Complex& complex, Edge edge, Vertex end) {
  return complex[edge].ends[complex[edge].ends[0] == end ? 1 : 0];
}

inline Face face_of(const Complex& complex, Coedge coedge) {
  return complex[complex[coedge].loop].face;
}

inline Shell shell_of(const Complex& complex, Side side) {
  return complex[side.face].shells[side.front ? 1 : 0];
}

inline Volume volume_of(const Complex& complex, Side side) {
  return complex[shell_of(complex, side)].volume;
}

/// The side of the coedge's face that looks toward the next face of the radial cycle.
inline Side leading_side(const Complex& complex, Coedge coedge) {
  return {face_of(complex, coedge), !complex[coedge].reversed};
}

/// The side that bounds the same wedge of space at the coedge's edge as `front` of its face does.
inline Side side_across(const Complex& complex, Coedge coedge, bool front) {
  const std::vector<Coedge>& radial = complex[complex[coedge].edge].radial;
  const std::size_t at = std::find(radial.begin(), radial.end(), coedge) - radial.begin();
  if (front != complex[coedge].reversed) {
    return leading_side(complex, radial[at + 1 == radial.size() ? 0 : at + 1]).opposite();
  }
  return leading_side(complex, radial[(at == 0 ? radial.size() : at) - 1]);
}

/// The edge that joins two vertices, if there is one.
inline Edge edge_between(const Complex& complex, Vertex a, Vertex b) {
  if (complex[b].edges.size() < complex[a].edges.size()) std::swap(a, b);
  for (const Edge edge : complex[a].edges) {
    if (other_end(complex, edge, a) == b) return edge;
  }
  return {};
}

template <class Visit>
void for_each_coedge(const Complex& complex, Loop loop, const Visit& visit) {
  Coedge coedge = complex[loop].first;
  for (std::uint32_t left = complex[loop].size; left > 0; --left) {
    visit(coedge);
    coedge = complex[coedge].next;
  }
}

template <class Visit>
void for_each_coedge(const Complex& complex, Face face, const Visit& visit) {
  for (const Loop loop : complex[face].loops) for_each_coedge(complex, loop, visit);
}

/// Visits the coedges that start at a vertex: one for each corner that a face has there.
template <class Visit>
void for_each_corner(const Complex& complex, Vertex vertex, const Visit& visit) {
  for (const Edge edge : complex[vertex].edges) {
    const bool reversed = complex[edge].ends[1] == vertex;
    for (const Coedge coedge : complex[edge].radial) {
      if (complex[coedge].reversed == reversed) visit(coedge);
    }
  }
}

/// Visits the faces that touch a vertex, once for each corner.
template <class Visit>
void for_each_face(const Complex& complex, Vertex vertex, const Visit& visit) {
  if (complex[vertex].ring) visit(complex[complex[vertex].ring].face);
  for_each_corner(complex, vertex, [&](Coedge corner) { visit(face_of(complex, corner)); });
}

/// Visits the vertices of a face's boundary, once for each corner.
template <class Visit>
void for_each_vertex(const Complex& complex, Face face, const Visit& visit) {
  for (const Loop loop : complex[face].loops) {
    if (complex[loop].lone) visit(complex[loop].lone);
    for_each_coedge(complex, loop, [&](Coedge coedge) { visit(start_of(complex, coedge)); });
  }
}

template <class Visit>
void for_each_side(const Complex& complex, Volume volume, const Visit& visit) {
  for (const Shell shell : complex[volume].shells) {
    for (const Side side : complex[shell].sides) visit(side);
  }
}

inline Vertex any_vertex(const Complex& complex, Loop loop) {
  return complex[loop].lone ? complex[loop].lone : start_of(complex, complex[loop].first);
}

/// The items of one of the complex's trees whose boxes overlap `box`.
template <class Id>
std::vector<Id> overlapping(const BoxTree& tree, const Box& box) {
  std::vector<Id> found;
  tree.for_each_overlapping(box, [&](std::uint32_t index) { found.push_back(Id{index}); });
  return found;
}

}  // namespace kumiki
