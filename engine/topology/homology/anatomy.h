#pragma once

#include <cstdint>
#include <vector>

#include "topology/complex.h"

namespace kumiki::homology {

/// The kinds of shape for which the Euler-Poincaré formula shortens (Masuda 3.7).
enum class Form : std::uint8_t {
  general,
  empty,
  wireframe,  ///< No faces: v - e = s - c.
  sheet,      ///< Faces that close off no space, and no wires: v - e + f - r = s - h.
  manifold,   ///< Closed 2-manifolds, hollow or bounding solids: v - e + f - r = 2 (s - h).
};

/// What the terms C and Cc count, and where the complex is no manifold.
struct Anatomy {
  Form form = Form::general;
  int shells = 0;  ///< The s of the short formula.
  int holes = 0;   ///< Its h or c.
  std::vector<std::vector<Vertex>> parts;
  std::vector<std::vector<Face>> voids;  ///< The walls of each closed, empty space.
  std::vector<Edge> branching_edges;     ///< With more than two faces.
  std::vector<Vertex> pinched_vertices;  ///< Where faces meet each other or a wire, and no more.
};

Anatomy anatomy_of(const Complex& complex);

}  // namespace kumiki::homology
