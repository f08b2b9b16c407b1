#pragma once

#include "topology/complex.h"

namespace kumiki {

/// Takes a primitive out of all sources and covers, and frees what then has no reason to be
/// (Masuda 5.5.1). The complex is as if it had never been merged. Precondition: `box` holds it.
void withdraw(Complex& complex, Primitive primitive, const Box& box);

}  // namespace kumiki
