#pragma once

#include <vector>

#include "topology/complex.h"

namespace kumiki {

/// Sides that are joined across edges: a shell as it now is, or the part of it that was explored.
struct Patch {
  Volume volume;  ///< The volume that it lay in, or bounded, before the change.
  std::vector<Side> sides;
  bool complete = false;
};

/// Finds the shells of `seeds` after a change. All are explored at the same pace, and in each
/// volume the last is left incomplete once it is known to reach beyond the others. So a small
/// change never walks the whole of a large shell.
/// Precondition: the sides of all loose faces are among the seeds.
std::vector<Patch> flood_shells(const Complex& complex, const std::vector<Side>& seeds);

}  // namespace kumiki
