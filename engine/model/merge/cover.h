#pragma once

#include "topology/complex.h"

namespace kumiki {

/// Enters a solid in the cover of the volumes inside it, by the winding number of its faces.
/// It visits no volume that is neither inside nor beside it. Precondition: `box` holds the solid.
void cover_volumes(Complex& complex, Primitive solid, const Box& box, bool even_odd);

}  // namespace kumiki
