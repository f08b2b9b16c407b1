#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "voxel/grid.h"

namespace kumiki::voxel {

/// Calls `visit(y, z)` for each row along X, in the order of storage.
template <class Visit>
void for_each_row(const Bounds& bounds, const Visit& visit) {
  for (int z = bounds.low[2]; z < bounds.high[2]; ++z) {
    for (int y = bounds.low[1]; y < bounds.high[1]; ++y) visit(y, z);
  }
}

/// A list of items for each row along X. To fill it, add each row's items and then end the row.
template <class Item>
struct Rows {
  Bounds bounds;
  /// For each row, where its items begin; and then their number.
  std::vector<std::uint32_t> starts{0};
  std::vector<Item> items;

  Rows() = default;
  explicit Rows(const Bounds& of) : bounds(of) {
    starts.reserve(static_cast<std::size_t>(of.size(1)) * of.size(2) + 1);
  }

  void end_row() { starts.push_back(items.size()); }

  [[nodiscard]] bool has_row(int y, int z) const {
    return y >= bounds.low[1] && y < bounds.high[1] && z >= bounds.low[2] && z < bounds.high[2];
  }

  /// Precondition: `has_row`.
  [[nodiscard]] int row_number(int y, int z) const {
    return (z - bounds.low[2]) * bounds.size(1) + y - bounds.low[1];
  }

  /// Empty outside the bounds.
  [[nodiscard]] std::span<const Item> row(int y, int z) const {
    if (!has_row(y, z)) return {};
    const int number = row_number(y, z);
    return {items.data() + starts[number], starts[number + 1] - starts[number]};
  }
};

}  // namespace kumiki::voxel
