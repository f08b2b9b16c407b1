#pragma once

#include <vector>

#include "geometry/affine.h"
#include "model/selection.h"
#include "reconstruct/cells.h"

namespace kumiki::reconstruct {

/// A cylinder or cone of air whose wall goes all the way round: a bore, counterbore, countersink
/// or drill point. It stands on the origin along +Z, is turned, and is then moved to `base`.
struct Hole {
  double radius = 0;
  double top_radius = 0;  ///< No more than `radius`.
  double height = 0;
  Vec3 turn;  ///< In degrees about X, Y and Z.
  Vec3 base;
  /// Whether it ends on a slope or on a curved face that is not about its axis.
  bool cut_aslant = false;

  [[nodiscard]] Affine placement() const { return then(rotation(turn), translation(base)); }
};

/// Finds the holes of a solid and adds their cells to it. Subtracting the holes restores it.
/// That is less sure of those that are cut aslant, so they are found only if `aslant` is set.
std::vector<Hole> fill_holes(const Cells& cells, Selection& solid, double tolerance, bool aslant);

}  // namespace kumiki::reconstruct
