#pragma once

#include "model/polyhedron.h"

namespace kumiki::reconstruct {

/// Roughly how many faces merging these sheets will make. A merge cannot be stopped midway, so
/// this decides whether the budget allows it. Counting stops beyond `enough`.
double expected_faces(const std::vector<Polyhedron>& sheets, double enough);

}  // namespace kumiki::reconstruct
