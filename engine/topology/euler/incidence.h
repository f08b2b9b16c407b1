#pragma once

#include <vector>

#include "topology/euler/cell.h"

/// Which cells touch which. Lists have no cell twice, and no air.
namespace kumiki::euler {

/// The cells of one dimension less that bound it.
std::vector<Cell> boundary_of(const Complex& complex, Cell cell);

/// The cells of one dimension more that it bounds.
std::vector<Cell> coboundary_of(const Complex& complex, Cell cell);

/// The cells of its own kind with which it shares a bounding cell; for a vertex, an edge.
std::vector<Cell> neighbours_of(const Complex& complex, Cell cell);

/// A shell in the paper's sense: a connected part of a volume's boundary. Unlike a `Shell`, it
/// holds together across vertices and wires, and may have no face.
struct BoundaryPart {
  std::vector<Side> sides;
  std::vector<Edge> wires;
  std::vector<Vertex> vertices;
};

/// The outer part, then the cavities.
std::vector<BoundaryPart> boundary_parts(const Complex& complex, Volume volume);

}  // namespace kumiki::euler
