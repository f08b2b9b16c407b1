#include "reconstruct/activity_order.h"

namespace kumiki::reconstruct {
namespace {

constexpr double kDecay = 0.95;
constexpr double kRescaleAbove = 1e100;

}  // namespace

void ActivityOrder::grow() {
  activity_.push_back(0);
  position_.push_back(kAbsent);
}

void ActivityOrder::insert(std::uint32_t variable) {
  if (position_[variable] != kAbsent) return;
  heap_.push_back(variable);
  lift(heap_.size() - 1);
}

std::uint32_t ActivityOrder::pop() {
  const std::uint32_t top = heap_.front();
  const std::uint32_t last = heap_.back();
  heap_.pop_back();
  position_[top] = kAbsent;
  if (heap_.empty()) return top;
  std::size_t at = 0;
  for (std::size_t child = 1; child < heap_.size(); child = 2 * at + 1) {
    if (child + 1 < heap_.size() && before(heap_[child + 1], heap_[child])) ++child;
    if (!before(heap_[child], last)) break;
    place(heap_[child], at);
    at = child;
  }
  place(last, at);
  return top;
}

void ActivityOrder::bump(std::uint32_t variable) {
  activity_[variable] += increment_;
  if (position_[variable] != kAbsent) lift(position_[variable]);
}

void ActivityOrder::decay() {
  increment_ /= kDecay;
  if (increment_ < kRescaleAbove) return;
  for (double& activity : activity_) activity /= kRescaleAbove;
  increment_ /= kRescaleAbove;
}

bool ActivityOrder::before(std::uint32_t a, std::uint32_t b) const {
  return activity_[a] != activity_[b] ? activity_[a] > activity_[b] : a < b;
}

void ActivityOrder::place(std::uint32_t variable, std::size_t at) {
  heap_[at] = variable;
  position_[variable] = at;
}

void ActivityOrder::lift(std::size_t at) {
  const std::uint32_t variable = heap_[at];
  for (; at > 0 && before(variable, heap_[(at - 1) / 2]); at = (at - 1) / 2) {
    place(heap_[(at - 1) / 2], at);
  }
  place(variable, at);
}

}  // namespace kumiki::reconstruct
