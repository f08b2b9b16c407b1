#pragma once

#include <vector>

#include "model/door/loose_corner.h"
#include "model/door/loose_facet.h"
#include "model/door/plane_table.h"
#include "topology/complex.h"

namespace kumiki {

/// Gives the facets exact planes and the corners exact points, such that what nearly touches the
/// complex touches it exactly. Where contacts conflict, the earlier kind wins: corner on vertex,
/// flush face, corner on edge or face, then a vertex or an edge against a facet. A lost contact
/// leaves a hairline gap or sliver, never an invalid shape.
void weld(const Complex& complex, const PlaneTable& planes, std::vector<LooseCorner>& corners,
          std::vector<LooseFacet>& facets);

}  // namespace kumiki
