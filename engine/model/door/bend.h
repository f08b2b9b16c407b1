#pragma once

#include <vector>

#include "model/door/exact_shape.h"
#include "model/door/loose_facet.h"
#include "topology/complex.h"

namespace kumiki {

struct Bent {
  std::vector<ExactPolygon> polygons;
  bool clean = true;  ///< If not, the outline crosses itself, and the polygons overlap.
};

/// Triangles with the given outline, for a facet that could not stay flat. They pass through the
/// vertices of the complex that lie near it, which are added to `corners`, and are creased along
/// the edges between those. So where it is flush with a face, it follows that face exactly.
Bent bend(const Complex& complex, const LooseFacet& facet, const std::vector<Segment>& outline,
          std::vector<Point>& corners);

}  // namespace kumiki
