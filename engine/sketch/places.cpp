#include "sketch/places.h"

#include <cmath>

namespace kumiki::sketch {

int Places::number(const Vec3& position) {
  const std::int64_t column = std::llround(position.x / slack_);
  const std::int64_t row = std::llround(position.y / slack_);
  for (std::int64_t x = column - 1; x <= column + 1; ++x) {
    const auto end = cells_.upper_bound({x, row + 1});
    for (auto cell = cells_.lower_bound({x, row - 1}); cell != end; ++cell) {
      if (length(positions_[cell->second] - position) <= slack_) return cell->second;
    }
  }
  const auto next = static_cast<int>(positions_.size());
  cells_.insert({{column, row}, next});
  positions_.push_back(position);
  return next;
}

}  // namespace kumiki::sketch
