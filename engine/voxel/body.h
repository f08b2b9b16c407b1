#pragma once

#include "voxel/network.h"

namespace kumiki::voxel {

/// A solid in space.
struct Body {
  Grid grid;
  Network network;

  /// The map from this body's lattice to that of another grid, by way of a map of space.
  [[nodiscard]] Affine onto(const Grid& other, const Affine& placement = {}) const {
    return then(then(grid.to_space(), placement), other.to_lattice());
  }
};

}  // namespace kumiki::voxel
