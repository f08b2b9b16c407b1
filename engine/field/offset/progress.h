#pragma once

#include <functional>
#include <utility>

namespace kumiki::field {

/// Tells a listener what part of some work is done. The listener may throw to stop the work.
class Progress {
 public:
  using Listener = std::function<void(double done)>;

  Progress() = default;
  /// The listener must outlive it, and may be empty.
  explicit Progress(const Listener& listener) : listener_(&listener) {}

  void report(double done) const {
    if (listener_ != nullptr && *listener_) (*listener_)(start_ + size_ * done);
  }

  /// The progress of the stage that takes it from one fraction to another.
  [[nodiscard]] Progress stage(double from, double to) const {
    Progress part = *this;
    part.start_ = start_ + size_ * from;
    part.size_ = size_ * (to - from);
    return part;
  }

 private:
  const Listener* listener_ = nullptr;
  double start_ = 0;
  double size_ = 1;
};

}  // namespace kumiki::field
