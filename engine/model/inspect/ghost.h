#pragma once

#include <vector>

#include "model/model.h"

namespace kumiki {

/// A shape that need not be in the result, ready to draw. It is read off the merged complex, so
/// nothing is merged for it.
struct Ghost {
  std::vector<Vec3> triangles;  ///< Three corners each.
  std::vector<Vec3> segments;   ///< Both ends of each crease, border and wire.
  std::vector<Vec3> points;     ///< Lone vertices.

  /// The bounds of its corners after a map.
  [[nodiscard]] Box bounds(const Affine& map = {}) const;
};

/// A step's operand by itself, whatever its operator, and even if it is suppressed.
Ghost ghost_of(const MergedModel& model, Step step);

/// The cell that holds a point. It is empty if there is none.
Ghost ghost_of_cell(const MergedModel& model, const Vec3& at);

}  // namespace kumiki
