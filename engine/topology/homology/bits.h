#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

namespace kumiki::homology {

/// A vector over the integers modulo 2. Zero, which most are, takes no memory.
class Bits {
 public:
  static Bits unit(std::size_t index) {
    Bits bits;
    bits.words_.resize(index / 64 + 1);
    bits.words_.back() = std::uint64_t{1} << (index % 64);
    return bits;
  }

  Bits& operator^=(const Bits& other) {
    if (other.words_.size() > words_.size()) words_.resize(other.words_.size());
    for (std::size_t i = 0; i < other.words_.size(); ++i) words_[i] ^= other.words_[i];
    while (!words_.empty() && words_.back() == 0) words_.pop_back();
    return *this;
  }

  [[nodiscard]] bool zero() const { return words_.empty(); }

  /// Precondition: it is not zero.
  [[nodiscard]] std::size_t highest() const {
    return 64 * words_.size() - 1 - std::countl_zero(words_.back());
  }

  [[nodiscard]] bool dot(const Bits& other) const {
    std::uint64_t sum = 0;
    for (std::size_t i = 0; i < std::min(words_.size(), other.words_.size()); ++i) {
      sum ^= words_[i] & other.words_[i];
    }
    return std::popcount(sum) % 2 == 1;
  }

 private:
  std::vector<std::uint64_t> words_;  ///< The last is never zero.
};

}  // namespace kumiki::homology
