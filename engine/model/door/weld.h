#pragma once

#include <vector>

#include "model/door/loose_corner.h"
#include "model/door/loose_facet.h"
#include "model/door/plane_table.h"
#include "topology/complex.h"

namespace kumiki {

/// Holds corners and facets to what they nearly touch. Where contacts conflict, the earlier kind
/// wins: corner on vertex, flush face, corner on edge or face, then a vertex or an edge against a
/// facet. Those that lose are left to `conform`.
void weld(const Complex& complex, std::vector<LooseCorner>& corners,
          std::vector<LooseFacet>& facets);

/// Gives a plane to each facet that has none yet and can stay flat.
void settle_all(const PlaneTable& planes, std::vector<LooseCorner>& corners,
                std::vector<LooseFacet>& facets);

}  // namespace kumiki
