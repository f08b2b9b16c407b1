#include "reconstruct/slivers.h"

#include <algorithm>

#include "model/measure.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {

Selection without_slivers(const Cells& cells, const Selection& chosen, double tolerance) {
  // A thin layer on a face has only half of its area on the boundary, and may be meant.
  constexpr double kExposedShare = 0.6;
  const Complex& complex = cells.complex();
  Selection solid = chosen;
  for (const Volume cell : complex.volumes) {
    if (cell == kOutside) continue;
    double area = 0;
    double exposed = 0;
    for_each_side(complex, cell, [&](Side side) {
      const Volume beyond = volume_of(complex, side.opposite());
      const double own = beyond == cell ? 0 : area_of(complex, side.face);
      area += own;
      if (solid.has(beyond) != solid.has(cell)) exposed += own;
    });
    if (exposed > kExposedShare * area && 2 * size_of(complex, cell) < tolerance * area) {
      solid.volumes[cell.index].flip();
    }
  }
  const bool any_left = std::count(solid.volumes.begin(), solid.volumes.end(), true) > 0;
  return any_left ? solid : chosen;
}

}  // namespace kumiki::reconstruct
