#pragma once

#include <algorithm>
#include <limits>

#include "geometry/vec3.h"

namespace kumiki {

/// A closed axis-aligned box. The default one is empty.
struct Box {
  static constexpr double kFar = std::numeric_limits<double>::infinity();

  Vec3 low{kFar, kFar, kFar};
  Vec3 high{-kFar, -kFar, -kFar};

  [[nodiscard]] bool empty() const { return low.x > high.x; }

  void include(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y),
           std::min(low.z, other.low.z)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y),
            std::max(high.z, other.high.z)};
  }

  void include(const Vec3& point) { include(Box{point, point}); }

  [[nodiscard]] Box padded(double margin) const {
    const Vec3 pad{margin, margin, margin};
    return {low - pad, high + pad};
  }

  [[nodiscard]] bool overlaps(const Box& other) const {
    return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y &&
           other.low.y <= high.y && low.z <= other.high.z && other.low.z <= high.z;
  }

  [[nodiscard]] bool contains(const Box& other) const {
    return low.x <= other.low.x && other.high.x <= high.x && low.y <= other.low.y &&
           other.high.y <= high.y && low.z <= other.low.z && other.high.z <= high.z;
  }
};

}  // namespace kumiki
