#pragma once

#include <array>
#include <vector>

#include "drawing/reading.h"
#include "model/shapes/faces.h"
#include "reconstruct/cells.h"

namespace kumiki::reconstruct {

/// What the search chooses from, to be shown to someone who learns the method.
struct Stages {
  /// The edges of the cells that every view draws, or sees as a point.
  std::vector<std::array<Vec3, 2>> wireframe;
  std::vector<std::pair<Volume, FaceList>> cells;
};

/// Throws `too-complex` if there are more cells than anyone could look at.
Stages stages_of(const Cells& cells, const drawing::Reading& reading);

}  // namespace kumiki::reconstruct
