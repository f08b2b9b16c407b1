#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

namespace kumiki::reconstruct {

/// A heap of variables. On top is the one that took part in the most recent conflicts; among
/// equals, the oldest.
class ActivityOrder {
 public:
  /// Makes room for one variable more.
  void grow();
  void insert(std::uint32_t variable);
  std::uint32_t pop();
  [[nodiscard]] bool empty() const { return heap_.empty(); }

  void bump(std::uint32_t variable);
  /// Makes later bumps count for more than earlier ones.
  void decay();

 private:
  static constexpr std::size_t kAbsent = SIZE_MAX;

  [[nodiscard]] bool before(std::uint32_t a, std::uint32_t b) const;
  void place(std::uint32_t variable, std::size_t at);
  void lift(std::size_t at);

  std::vector<double> activity_;
  std::vector<std::size_t> position_;
  std::vector<std::uint32_t> heap_;
  double increment_ = 1;
};

}  // namespace kumiki::reconstruct
