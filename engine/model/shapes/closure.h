#pragma once

#include <vector>

#include "model/shapes/polygon.h"

namespace kumiki {

/// Throws `invalid-shape`, naming a face, unless the faces enclose material: each edge is run as
/// often one way as the other, and only shells inside other shells face inward.
/// Precondition: vertices at one position have one index. Empty faces are passed over.
void require_solid(const std::vector<Vec3>& vertices, const std::vector<Polygon>& faces);

}  // namespace kumiki
