#pragma once

#include <vector>

#include "model/door/exact_shape.h"
#include "model/door/loose_facet.h"
#include "topology/complex.h"

namespace kumiki {

/// Triangles with the same outline as a facet that could not stay flat. Where it is welded onto
/// another bent facet, it takes over that one's diagonals.
std::vector<ExactPolygon> bend(const Complex& complex, const LooseFacet& facet,
                               const std::vector<Point>& corners);

}  // namespace kumiki
