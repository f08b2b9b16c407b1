#pragma once

#include <optional>
#include <vector>

#include "sketch/constraints/equations.h"

namespace kumiki::sketch {

/// Values near `start` for which all equations hold, if Newton's method finds any. Each step is the
/// shortest that would do, so what need not move stays.
std::optional<Values> satisfy(const std::vector<Equation>& equations, Values start);

/// Whether they hold but for the rounding of a stored sketch.
bool all_hold(const std::vector<Equation>& equations, const Values& values);

}  // namespace kumiki::sketch
