#pragma once

#include "model/selection.h"
#include "reconstruct/cells.h"

namespace kumiki::reconstruct {

/// The solid with its pinholes and slits filled, and its needles and flakes gone. They are cells
/// thinner than `tolerance`, which the search may take to explain a wrong line.
Selection without_slivers(const Cells& cells, const Selection& chosen, double tolerance);

}  // namespace kumiki::reconstruct
