#pragma once

#include "model/polyhedron.h"

namespace kumiki {

/// Drops the corners that no facet uses, which would become lone vertices.
/// Precondition: there are no wires.
void drop_unused_corners(Polyhedron& polyhedron);

}  // namespace kumiki
