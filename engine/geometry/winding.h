#pragma once

#include <utility>

#include "geometry/point.h"
#include "geometry/predicates.h"

namespace kumiki {

/// Counts how often closed paths wind about a probe, counter-clockwise in a view.
///
/// The probe is a point moved by a vanishing step toward a second point, and then by a far smaller
/// one to the left of that step. So it lies on no path, and the count is always defined.
class Winding {
 public:
  /// Without `toward`, the first step is to the right.
  Winding(const Projection& view, Point at, Point toward = {})
      : view_(view), at_(std::move(at)), toward_(std::move(toward)) {
    if (!toward_) return;
    climb_ = compare(toward_, at_, view.v);
    raised_ = (climb_ != 0 ? climb_ : compare(toward_, at_, view.u)) > 0;
  }

  void add(const Point& from, const Point& to) {
    const bool ends_above = above(to);
    if (above(from) != ends_above) cross_level(from, to, ends_above ? 1 : -1);
  }

  /// As `add` for each step of a path, but places each point once. `for_each_next(visit)` must
  /// visit the points after `start`.
  template <class ForEachNext>
  void add_path(const Point& start, const ForEachNext& for_each_next) {
    const Point* from = &start;
    bool starts_above = above(start);
    for_each_next([&](const Point& to) {
      const bool ends_above = above(to);
      if (starts_above != ends_above) cross_level(*from, to, ends_above ? 1 : -1);
      from = &to;
      starts_above = ends_above;
    });
  }

  [[nodiscard]] int count() const { return count_; }

 private:
  [[nodiscard]] bool above(const Point& point) const {
    const int order = compare(point, at_, view_.v);
    return order != 0 ? order > 0 : !raised_;
  }

  void cross_level(const Point& from, const Point& to, int upward) {
    int left = turn(view_, from, to, at_);
    if (left == 0) left = toward_ ? turn(view_, from, to, toward_) : -upward;
    if (left == 0) left = climb_ * upward;
    if (left == upward) count_ += upward;
  }

  Projection view_;
  Point at_;
  Point toward_;
  int climb_ = 0;
  bool raised_ = true;
  int count_ = 0;
};

}  // namespace kumiki
