#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace kumiki {

/// Union-find over the numbers from zero. A set is named by its lowest member.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t size = 0) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  /// Adds the next number as a set of its own.
  std::uint32_t add() {
    parents_.push_back(parents_.size());
    return parents_.back();
  }

  [[nodiscard]] std::uint32_t find(std::uint32_t member) const {
    while (parents_[member] != member) member = parents_[member] = parents_[parents_[member]];
    return member;
  }

  /// Returns whether the two were in different sets.
  bool unite(std::uint32_t a, std::uint32_t b) {
    a = find(a);
    b = find(b);
    parents_[a < b ? b : a] = a < b ? a : b;
    return a != b;
  }

 private:
  mutable std::vector<std::uint32_t> parents_;
};

}  // namespace kumiki
