#pragma once

#include <algorithm>
#include <vector>

#include "geometry/box.h"

namespace kumiki {

/// Covers any number of boxes by a few, which leave out the wide gaps between them.
class FewBoxes {
 public:
  void include(const Box& box) {
    const auto holds = [&](const Box& held) { return held.contains(box); };
    if (std::any_of(boxes_.begin(), boxes_.end(), holds)) return;
    boxes_.push_back(box);
    if (boxes_.size() > kMost) join_nearest();
  }

  [[nodiscard]] bool overlaps(const Box& box) const {
    return std::any_of(boxes_.begin(), boxes_.end(),
                       [&](const Box& held) { return held.overlaps(box); });
  }

  [[nodiscard]] const std::vector<Box>& boxes() const { return boxes_; }

 private:
  static constexpr std::size_t kMost = 4;

  static double girth(const Box& box) { return sum_norm(box.high - box.low); }

  void join_nearest() {
    double least = Box::kFar;
    std::size_t kept = 0;
    std::size_t dropped = 1;
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
      for (std::size_t j = i + 1; j < boxes_.size(); ++j) {
        Box both = boxes_[i];
        both.include(boxes_[j]);
        const double growth = girth(both) - girth(boxes_[i]) - girth(boxes_[j]);
        if (growth >= least) continue;
        least = growth;
        kept = i;
        dropped = j;
      }
    }
    boxes_[kept].include(boxes_[dropped]);
    boxes_[dropped] = boxes_.back();
    boxes_.pop_back();
  }

  std::vector<Box> boxes_;
};

}  // namespace kumiki
