#pragma once

#include <array>
#include <vector>

#include "drawing/reading.h"
#include "reconstruct/axes.h"
#include "reconstruct/boundary.h"

namespace kumiki::reconstruct {

/// What may stand between the eye and the points over one point of a line in a view. Such a line
/// of sight grazes faces as a rule, so it is taken twice, a hair to each side of the line.
class LineOfSight {
 public:
  LineOfSight(const Boundary& boundary, const drawing::ViewAxes& axes, Vec2 point, Vec2 along);

  [[nodiscard]] Vec2 point() const { return point_; }

  /// Whether material lies in front of this coordinate along the axis of sight, on both sides.
  [[nodiscard]] Literal hidden(double coordinate) const;

 private:
  struct Entry {
    double depth = 0;  ///< Grows away from the eye.
    Volume cell;       ///< The one that begins here.
    Literal blocked;   ///< That cell or an earlier one is material.
  };

  Circuit* circuit_;
  int sign_;
  Vec2 point_;
  std::array<std::vector<Entry>, 2> sides_;
};

}  // namespace kumiki::reconstruct
