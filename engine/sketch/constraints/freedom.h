#pragma once

#include <vector>

#include "sketch/constraints/equations.h"
#include "sketch/constraints/solve.h"

namespace kumiki::sketch {

/// Fills in what can still move in a solution. Precondition: the values meet the equations.
void find_freedom(Solution& solution, const std::vector<Equation>& equations, const Values& values);

}  // namespace kumiki::sketch
