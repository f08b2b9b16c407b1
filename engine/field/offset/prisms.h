#pragma once

#include "field/offset/pieces.h"
#include "field/skin/sides.h"

namespace kumiki::field {

/// Joins each facet's triangles into convex polygons, and stands a prism on each.
void add_prisms(Pieces& pieces, const Skin& skin, const Sides& sides, const Ball& ball);

}  // namespace kumiki::field
