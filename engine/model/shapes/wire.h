#pragma once

#include <vector>

#include "model/polyhedron.h"

namespace kumiki {

/// Straight edges through `points`; closed if it returns to the first.
/// Throws `invalid-shape` if all the points are one.
Polyhedron make_wire(const std::vector<Vec3>& points);

Polyhedron make_point(const Vec3& at);

}  // namespace kumiki
