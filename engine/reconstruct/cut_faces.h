#pragma once

#include <vector>

#include "reconstruct/faults.h"

namespace kumiki::reconstruct {

/// Compares a section's hatching with the cells that lie just behind its cutting plane. Hatched air
/// is `unfilled`. Material without hatching is a `rib`, since ribs are not hatched lengthwise.
std::vector<Fault> hatching_faults(const Boundary& whole, const drawing::Reading& reading,
                                   std::size_t view);

}  // namespace kumiki::reconstruct
