#pragma once

#include "exchange/brep/boundary.h"

namespace kumiki::brep {

enum class Seams { none, cut };

/// The skin on its true surfaces. A face that has no formula, or whose edges do not fit, is left as
/// facets, and its neighbours meet those.
Boundary recover_boundary(const Skin& skin, Seams seams = Seams::none);

/// With each facet a flat face.
Boundary faceted_boundary(const Skin& skin);

}  // namespace kumiki::brep
