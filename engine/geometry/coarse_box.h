#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

#include "geometry/box.h"

namespace kumiki {

/// A box in half the room. Rounding keeps the order of coordinates, so where two boxes overlap,
/// their coarse ones do.
struct CoarseBox {
  std::array<float, 3> low{};
  std::array<float, 3> high{};

  static CoarseBox of(const Box& box) { return {rounded(box.low), rounded(box.high)}; }

  /// Holds the box that this one was made of.
  [[nodiscard]] Box widened() const {
    return {{lowered(low[0]), lowered(low[1]), lowered(low[2])},
            {-lowered(-high[0]), -lowered(-high[1]), -lowered(-high[2])}};
  }

  void include(const CoarseBox& other) {
    for (int axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], other.low[axis]);
      high[axis] = std::max(high[axis], other.high[axis]);
    }
  }

  /// It has no branches, since a processor could not foresee them.
  [[nodiscard]] bool overlaps(const CoarseBox& other) const {
    int apart = 0;
    for (int axis = 0; axis < 3; ++axis) {
      apart |= static_cast<int>(low[axis] > other.high[axis]);
      apart |= static_cast<int>(other.low[axis] > high[axis]);
    }
    return apart == 0;
  }

 private:
  /// Stands for all that is farther, so that areas stay finite.
  static constexpr double kFarthest = 0x1p50;

  static std::array<float, 3> rounded(const Vec3& corner) {
    const auto at = [&](int axis) {
      return static_cast<float>(std::clamp(corner[axis], -kFarthest, kFarthest));
    };
    return {at(0), at(1), at(2)};
  }

  static double lowered(double value) {
    using Limits = std::numeric_limits<float>;
    if (value == -kFarthest) return -Box::kFar;
    return value - std::abs(value) * Limits::epsilon() - Limits::min();
  }
};

}  // namespace kumiki
