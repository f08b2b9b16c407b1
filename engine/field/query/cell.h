#pragma once

#include <cmath>

#include "geometry/vec3.h"

namespace kumiki::field {

/// A cube of an octree, or a square of a quadtree.
struct Cell {
  Vec3 centre;
  double size = 0;

  /// From the centre to a corner.
  [[nodiscard]] double reach(int dimension) const { return size * std::sqrt(dimension) / 2; }

  template <class Visit>
  void for_each_child(int dimension, const Visit& visit) const {
    for (unsigned child = 0; child < 1U << static_cast<unsigned>(dimension); ++child) {
      Cell part{centre, size / 2};
      for (int axis = 0; axis < dimension; ++axis) {
        part.centre[axis] +=
            (child >> static_cast<unsigned>(axis) & 1U) != 0 ? size / 4 : -size / 4;
      }
      visit(part);
    }
  }
};

}  // namespace kumiki::field
