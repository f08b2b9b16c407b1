#pragma once

#include <functional>
#include <vector>

#include "sketch/constraints/unknowns.h"

namespace kumiki::sketch {

struct Equation {
  /// By how much it fails to hold, in mm.
  std::function<double(const Values&)> error;
  std::vector<int> unknowns;
  /// The constraint that it comes from, or -1 for the one that keeps an arc round.
  int constraint = -1;
};

/// Where a constraint can be met in several ways, as on either side of a line, its equations ask
/// for the one that is nearest to how the sketch is drawn.
std::vector<Equation> equations_of(const Sketch& sketch);

}  // namespace kumiki::sketch
