#pragma once

#include <cstdint>

namespace kumiki::reconstruct {

/// Work that may still be done, in steps. A step is about one visit to a clause. Counting steps
/// rather than time makes a result the same on every machine.
class Budget {
 public:
  explicit Budget(std::int64_t steps) : left_(steps) {}

  void spend(std::int64_t steps) { left_ -= steps; }
  [[nodiscard]] std::int64_t left() const { return left_; }
  [[nodiscard]] bool spent() const { return left_ <= 0; }

 private:
  std::int64_t left_;
};

}  // namespace kumiki::reconstruct
