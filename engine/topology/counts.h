#pragma once

#include <array>

#include "topology/complex.h"
#include "topology/simplified.h"

namespace kumiki {

/// The terms of the Euler-Poincaré formula (Masuda 3.5):
/// vertices - edges + faces - rings - (volumes - volume_holes + cavities) = b0 - b1 + b2.
struct Counts {
  int vertices = 0;
  int edges = 0;
  int faces = 0;
  int rings = 0;
  int volumes = 0;
  int volume_holes = 0;
  int cavities = 0;
  std::array<int, 3> betti{};

  bool operator==(const Counts&) const = default;
};

/// Finds each term from the structure, so the formula is a check on it.
Counts count(const Complex& complex, const Simplified& shape);

}  // namespace kumiki
