#include "topology/euler/incidence.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "geometry/disjoint_sets.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki::euler {
namespace {

std::vector<Cell> distinct(const std::vector<Cell>& cells) {
  std::set<Cell> seen;
  std::vector<Cell> firsts;
  for (const Cell cell : cells) {
    if (seen.insert(cell).second) firsts.push_back(cell);
  }
  return firsts;
}

/// All that bounds the volume, with the sides of the outer shell first.
BoundaryPart whole_boundary(const Complex& complex, Volume volume) {
  BoundaryPart all;
  HandleSet<Vertex> vertices;
  for_each_side(complex, volume, [&](Side side) { all.sides.push_back(side); });
  std::stable_partition(all.sides.begin(), all.sides.end(),
                        [&](Side side) { return complex[shell_of(complex, side)].outer; });
  for (const Side side : all.sides) {
    for_each_vertex(complex, side.face, [&](Vertex vertex) { vertices.insert(vertex); });
  }
  for (const Edge edge : complex.edges) {
    if (!complex[edge].radial.empty() || volume_near(complex, edge) != volume) continue;
    all.wires.push_back(edge);
    for (const Vertex end : complex[edge].ends) vertices.insert(end);
  }
  for (const Vertex vertex : complex.vertices) {
    if (complex[vertex].edges.empty() && volume_near(complex, vertex) == volume) {
      vertices.insert(vertex);
    }
  }
  all.vertices = vertices.members();
  return all;
}

}  // namespace

std::vector<Cell> boundary_of(const Complex& complex, Cell cell) {
  std::vector<Cell> cells;
  if (const auto edge = cell.as<Edge>()) {
    cells.assign(complex[edge].ends.begin(), complex[edge].ends.end());
  } else if (const auto face = cell.as<Face>()) {
    for_each_coedge(complex, face, [&](Coedge use) { cells.emplace_back(complex[use].edge); });
  } else if (const auto volume = cell.as<Volume>()) {
    for_each_side(complex, volume, [&](Side side) { cells.emplace_back(side.face); });
  }
  return distinct(cells);
}

std::vector<Cell> coboundary_of(const Complex& complex, Cell cell) {
  std::vector<Cell> cells;
  if (const auto vertex = cell.as<Vertex>()) {
    cells.assign(complex[vertex].edges.begin(), complex[vertex].edges.end());
  } else if (const auto edge = cell.as<Edge>()) {
    for (const Coedge use : complex[edge].radial) cells.emplace_back(face_of(complex, use));
  } else if (const auto face = cell.as<Face>()) {
    for (const bool front : {false, true}) {
      const Volume volume = volume_of(complex, {face, front});
      if (is_solid(complex, volume)) cells.emplace_back(volume);
    }
  }
  return distinct(cells);
}

std::vector<Cell> neighbours_of(const Complex& complex, Cell cell) {
  const auto there = cell.dimension == 0 ? coboundary_of : boundary_of;
  const auto back = cell.dimension == 0 ? boundary_of : coboundary_of;
  std::vector<Cell> cells;
  for (const Cell shared : there(complex, cell)) {
    for (const Cell other : back(complex, shared)) {
      if (other != cell) cells.push_back(other);
    }
  }
  return distinct(cells);
}

std::vector<BoundaryPart> boundary_parts(const Complex& complex, Volume volume) {
  const BoundaryPart all = whole_boundary(complex, volume);
  const auto corner = [&](Side side) { return any_vertex(complex, complex[side.face].loops[0]); };
  DisjointSets joined(complex.vertices.capacity());
  for (const Side side : all.sides) {
    for_each_vertex(complex, side.face,
                    [&](Vertex vertex) { joined.unite(vertex.index, corner(side).index); });
  }
  for (const Edge wire : all.wires) {
    joined.unite(complex[wire].ends[0].index, complex[wire].ends[1].index);
  }

  std::vector<BoundaryPart> parts;
  std::map<std::uint32_t, std::size_t> places;
  const auto part_at = [&](Vertex vertex) -> BoundaryPart& {
    const auto [entry, added] = places.try_emplace(joined.find(vertex.index), parts.size());
    return added ? parts.emplace_back() : parts[entry->second];
  };
  for (const Side side : all.sides) part_at(corner(side)).sides.push_back(side);
  for (const Edge wire : all.wires) part_at(complex[wire].ends[0]).wires.push_back(wire);
  for (const Vertex vertex : all.vertices) part_at(vertex).vertices.push_back(vertex);
  return parts;
}

}  // namespace kumiki::euler
