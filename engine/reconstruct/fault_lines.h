#pragma once

#include <vector>

#include "reconstruct/faults.h"
#include "reconstruct/solution.h"

/// Joins the pieces in which faults come into whole lines.
namespace kumiki::reconstruct {

std::vector<ViewLine> unexplained_lines(const std::vector<Fault>& faults,
                                        const drawing::Reading& reading);

std::vector<ViewLine> assumed_lines(const std::vector<Fault>& faults, double tolerance);

}  // namespace kumiki::reconstruct
