#pragma once

#include <cmath>
#include <optional>
#include <utility>

namespace kumiki::reconstruct {

inline double key_of(double key) { return key; }

template <class Value>
double key_of(const std::pair<const double, Value>& entry) {
  return entry.first;
}

/// The key of a set or map that is nearest to `key`, if any is within the tolerance.
template <class Sorted>
std::optional<double> key_near(const Sorted& sorted, double key, double tolerance) {
  std::optional<double> best;
  const auto end = sorted.upper_bound(key + tolerance);
  for (auto entry = sorted.lower_bound(key - tolerance); entry != end; ++entry) {
    if (!best || std::abs(key_of(*entry) - key) < std::abs(*best - key)) best = key_of(*entry);
  }
  return best;
}

}  // namespace kumiki::reconstruct
