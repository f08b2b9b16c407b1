#pragma once

#include <vector>

#include "topology/euler/draft.h"

namespace kumiki::euler {

/// An exact plane through vertices that are flat to within the weld distance. Those that are off it
/// slide onto it, within the planes of the faces that they have. Throws `not-flat`.
Plane flatten(Draft& draft, const std::vector<Vertex>& vertices);

}  // namespace kumiki::euler
