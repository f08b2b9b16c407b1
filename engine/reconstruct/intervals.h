#pragma once

#include <algorithm>
#include <vector>

namespace kumiki::reconstruct {

struct Interval {
  double low = 0;
  double high = 0;

  [[nodiscard]] double size() const { return high - low; }
  [[nodiscard]] double middle() const { return (low + high) / 2; }
  [[nodiscard]] Interval padded(double margin) const { return {low - margin, high + margin}; }
};

using Intervals = std::vector<Interval>;

inline Interval between(double a, double b) { return {std::min(a, b), std::max(a, b)}; }

/// Sorted and disjoint. Intervals that are no more than `gap` apart become one.
inline Intervals joined(Intervals intervals, double gap) {
  std::sort(intervals.begin(), intervals.end(),
            [](const Interval& a, const Interval& b) { return a.low < b.low; });
  Intervals result;
  for (const Interval& next : intervals) {
    if (result.empty() || next.low > result.back().high + gap) result.push_back(next);
    result.back().high = std::max(result.back().high, next.high);
  }
  return result;
}

inline Intervals padded(Intervals intervals, double margin) {
  for (Interval& interval : intervals) interval = interval.padded(margin);
  return joined(std::move(intervals), 0);
}

inline bool covers(const Intervals& intervals, const Interval& part, double tolerance) {
  return std::any_of(intervals.begin(), intervals.end(), [&](const Interval& interval) {
    return interval.low <= part.low + tolerance && part.high <= interval.high + tolerance;
  });
}

}  // namespace kumiki::reconstruct
