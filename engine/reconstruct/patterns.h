#pragma once

#include <vector>

#include "reconstruct/boundary.h"
#include "reconstruct/revolves.h"

/// Holes whose circles are equal are taken to be equal where no view shows otherwise.
namespace kumiki::reconstruct {

/// A section shows one hole of a pattern. Gives the others its cones and its floors.
void repeat_sectioned_holes(const Figures& figures, std::vector<Revolve>& revolves, Sheets& sheets);

/// For each cylinder or cone that has parallel twins: whether, at some depth, it is open where they
/// are filled or the reverse.
std::vector<Literal> odd_holes(const Boundary& boundary);

}  // namespace kumiki::reconstruct
