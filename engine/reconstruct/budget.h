#pragma once

#include <cstdint>
#include <functional>
#include <utility>

namespace kumiki::reconstruct {

/// Work that may still be done, in steps. A step is about one visit to a clause. Counting steps
/// rather than time makes a result the same on every machine.
class Budget {
 public:
  /// Hears the share of the budget that is spent, at each hundredth.
  using Listener = std::function<void(double)>;

  explicit Budget(std::int64_t steps, Listener listener = {})
      : steps_(steps), left_(steps), listener_(std::move(listener)) {}

  /// A part of `whole`, which is charged too.
  Budget(std::int64_t steps, Budget& whole) : steps_(steps), left_(steps), whole_(&whole) {}

  void spend(std::int64_t steps) {
    left_ -= steps;
    if (whole_ != nullptr) whole_->spend(steps);
    if (!listener_ || left_ <= 0 || steps_ - left_ < told_ + steps_ / 100) return;
    told_ = steps_ - left_;
    listener_(static_cast<double>(told_) / static_cast<double>(steps_));
  }

  [[nodiscard]] std::int64_t left() const { return left_; }
  [[nodiscard]] bool spent() const { return left_ <= 0; }

 private:
  std::int64_t steps_;
  std::int64_t left_;
  std::int64_t told_ = 0;
  Budget* whole_ = nullptr;
  Listener listener_;
};

}  // namespace kumiki::reconstruct
