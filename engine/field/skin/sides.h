#pragma once

#include <cstdint>
#include <vector>

#include "field/skin/skin.h"

namespace kumiki::field {

/// The directed sides of a skin's triangles, by the corner that they leave.
class Sides {
 public:
  struct Side {
    std::uint32_t from = 0;
    std::uint32_t to = 0;
    std::uint32_t triangle = 0;
  };

  explicit Sides(const Skin& skin) : starts_(skin.positions.size() + 1) {
    for (const Skin::Triangle& triangle : skin.triangles) {
      for (const std::uint32_t corner : triangle.corners) ++starts_[corner];
    }
    for (std::size_t i = 1; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
    sides_.resize(starts_.back());
    for (std::uint32_t t = 0; t < skin.triangles.size(); ++t) {
      const auto& corners = skin.triangles[t].corners;
      for (int i = 0; i < 3; ++i)
        sides_[--starts_[corners[i]]] = {corners[i], corners[(i + 1) % 3], t};
    }
  }

  [[nodiscard]] const std::vector<Side>& all() const { return sides_; }

  /// Calls `visit` with each triangle that has this side. There are several where solids touch.
  template <class Visit>
  void for_each_along(std::uint32_t from, std::uint32_t to, const Visit& visit) const {
    for (std::uint32_t i = starts_[from]; i < starts_[from + 1]; ++i) {
      if (sides_[i].to == to) visit(sides_[i].triangle);
    }
  }

 private:
  std::vector<std::uint32_t> starts_;
  std::vector<Side> sides_;
};

}  // namespace kumiki::field
