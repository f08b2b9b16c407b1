#pragma once

#include <cstdint>
#include <limits>

namespace kumiki {

/// A coordinate on the grid that the door rounds to.
using GridValue = std::int64_t;

/// Decimals, thirds, ninths and sevenths of a millimetre all lie on the grid.
constexpr double kGridPerMillimetre = 63 * 4e10;

/// Marks a coordinate that is not known to lie on the grid.
constexpr GridValue kOffGrid = std::numeric_limits<GridValue>::min();

/// A bound on the relative error of a short floating-point formula: 32 roundings.
constexpr double kRoundoff = 16 * std::numeric_limits<double>::epsilon();

inline double millimetres(GridValue value) {
  return static_cast<double>(value) / kGridPerMillimetre;
}

}  // namespace kumiki
