#pragma once

#include "topology/complex.h"

namespace kumiki {

/// Whether `a` comes before `b` on the way around their edge from the first coedge of its radial
/// cycle. Precondition: neither is that first one.
bool radially_before(const Complex& complex, Coedge a, Coedge b);

/// The side that bounds the wedge of space at `edge` in which `point` lies.
/// Precondition: the edge has faces, and the point lies in none of their planes.
Side side_toward(const Complex& complex, Edge edge, const Point& point);

}  // namespace kumiki
