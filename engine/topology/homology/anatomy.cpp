#include "topology/homology/anatomy.h"

#include <algorithm>

#include "geometry/disjoint_sets.h"
#include "topology/adjacency.h"
#include "topology/euler/draft.h"
#include "topology/euler/incidence.h"

namespace kumiki::homology {
namespace {

std::vector<std::vector<Vertex>> connected_parts(const Complex& complex) {
  DisjointSets joined(complex.vertices.capacity());
  for (const Edge edge : complex.edges) {
    joined.unite(complex[edge].ends[0].index, complex[edge].ends[1].index);
  }
  for (const Face face : complex.faces) {
    const Vertex first = any_vertex(complex, complex[face].loops.front());
    for_each_vertex(complex, face, [&](Vertex vertex) { joined.unite(first.index, vertex.index); });
  }
  for (const Volume volume : complex.volumes) {
    if (!is_solid(complex, volume)) continue;
    const std::vector<euler::BoundaryPart> shells = euler::boundary_parts(complex, volume);
    for (const euler::BoundaryPart& shell : shells) {
      joined.unite(shells.front().vertices.front().index, shell.vertices.front().index);
    }
  }
  std::vector<std::vector<Vertex>> parts(complex.vertices.capacity());
  for (const Vertex vertex : complex.vertices) parts[joined.find(vertex.index)].push_back(vertex);
  std::erase_if(parts, [](const std::vector<Vertex>& part) { return part.empty(); });
  return parts;
}

std::vector<std::vector<Face>> closed_spaces(const Complex& complex) {
  std::vector<std::vector<Face>> voids;
  for (const Volume volume : complex.volumes) {
    if (volume == kOutside || is_solid(complex, volume)) continue;
    std::vector<Face>& walls = voids.emplace_back();
    for (const Cell wall : euler::boundary_of(complex, volume)) walls.push_back(wall.as<Face>());
  }
  return voids;
}

/// The faces at a vertex fall into fans, which hold together across its edges.
bool is_pinched(const Complex& complex, Vertex vertex) {
  const std::vector<Edge>& edges = complex[vertex].edges;
  const auto place = [&](Coedge use) {
    return std::find(edges.begin(), edges.end(), complex[use].edge) - edges.begin();
  };
  const auto is_wire = [&](Edge edge) { return complex[edge].radial.empty(); };
  const auto wires = std::count_if(edges.begin(), edges.end(), is_wire);
  auto fans = std::ssize(edges) - wires + (complex[vertex].ring ? 1 : 0);
  DisjointSets joined(edges.size());
  for_each_corner(complex, vertex, [&](Coedge corner) {
    if (joined.unite(place(corner), place(complex[corner].previous))) --fans;
  });
  return fans > 1 || (fans == 1 && wires > 0);
}

Form form_of(const Complex& complex, const Anatomy& anatomy, const Counts& counts) {
  if (counts.faces == 0) return counts.vertices == 0 ? Form::empty : Form::wireframe;
  bool closed = anatomy.pinched_vertices.empty();
  for (const Vertex vertex : complex.vertices) {
    if (complex[vertex].edges.empty() && !complex[vertex].ring) return Form::general;
  }
  for (const Edge edge : complex.edges) {
    if (complex[edge].radial.empty()) return Form::general;
    closed = closed && complex[edge].radial.size() == 2;
  }
  if (counts.volumes == 0 && anatomy.voids.empty()) return Form::sheet;
  for (const Face face : complex.faces) {
    const auto solids = euler::coboundary_of(complex, face).size();
    closed = closed && solids == (counts.volumes == 0 ? 0 : 1);
  }
  return closed ? Form::manifold : Form::general;
}

}  // namespace

Anatomy anatomy_of(const Complex& complex) {
  Anatomy anatomy;
  anatomy.parts = connected_parts(complex);
  anatomy.voids = closed_spaces(complex);
  for (const Edge edge : complex.edges) {
    if (complex[edge].radial.size() > 2) anatomy.branching_edges.push_back(edge);
  }
  for (const Vertex vertex : complex.vertices) {
    if (is_pinched(complex, vertex)) anatomy.pinched_vertices.push_back(vertex);
  }
  const Counts counts = euler::count_cells(complex);
  anatomy.form = form_of(complex, anatomy, counts);
  anatomy.shells = counts.betti[0] + counts.cavities;
  // A hollow surface has two loops for each handle: one around it, and one along it.
  const bool hollow = anatomy.form == Form::manifold && counts.volumes == 0;
  anatomy.holes = counts.betti[1] / (hollow ? 2 : 1);
  return anatomy;
}

}  // namespace kumiki::homology
