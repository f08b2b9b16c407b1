#pragma once

#include <optional>
#include <vector>

#include "sketch/constraints/equations.h"

namespace kumiki::sketch {

/// Values near `start` for which all equations hold, if Newton's method finds any. Each step is the
/// shortest that would do, as weighed by `ease`, so what need not move stays.
std::optional<Values> satisfy(const std::vector<Equation>& equations, Values start,
                              const Values& ease);

}  // namespace kumiki::sketch
