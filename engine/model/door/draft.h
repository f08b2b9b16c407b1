#pragma once

#include <vector>

#include "model/door/loose_facet.h"

namespace kumiki {

/// A primitive whose corners are exact. A facet that has no plane is still to be bent.
struct Draft {
  std::vector<Point> corners;
  std::vector<LooseFacet> facets;
  std::vector<Segment> edges;  ///< Of facets and wires, once each, sorted, the lower corner first.
};

}  // namespace kumiki
