#pragma once

#include <cmath>
#include <cstdint>
#include <limits>

namespace kumiki {

/// A coordinate on the grid that the door rounds to.
using GridValue = std::int64_t;

/// Decimals, thirds, ninths and sevenths of a millimetre all lie on the grid.
constexpr double kGridPerMillimetre = 63 * 4e10;

/// Round coordinates are multiples of this: 1/63 of a nanometre.
constexpr GridValue kRoundStep = 40'000;

/// Marks a coordinate that is not known to lie on the grid.
constexpr GridValue kOffGrid = std::numeric_limits<GridValue>::min();

/// A bound on the relative error of a short floating-point formula: 32 roundings.
constexpr double kRoundoff = 16 * std::numeric_limits<double>::epsilon();

inline double millimetres(GridValue value) {
  return static_cast<double>(value) / kGridPerMillimetre;
}

/// The nearest grid value; or a round one, if only floating-point noise on numbers of the given
/// size parts it from that. Round values keep exact the proportions that slanted contacts need.
inline GridValue round_to_grid(double value, double size) {
  const GridValue round = std::llround(value * (kGridPerMillimetre / kRoundStep)) * kRoundStep;
  const bool is_round = std::abs(millimetres(round) - value) < kRoundoff * (size + 100);
  return is_round ? round : std::llround(value * kGridPerMillimetre);
}

}  // namespace kumiki
