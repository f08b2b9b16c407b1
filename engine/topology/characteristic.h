#pragma once

#include <vector>

#include "topology/complex.h"

namespace kumiki {

/// The Euler characteristic of each open volume, by index: 1 - holes + cavities, with the outside
/// closed by a point at infinity. It is half that of the surface which lines the volume's walls.
std::vector<int> volume_characteristics(const Complex& complex);

}  // namespace kumiki
