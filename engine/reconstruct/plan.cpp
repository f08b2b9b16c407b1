#include "reconstruct/plan.h"

#include <limits>
#include <utility>

namespace kumiki::reconstruct {
namespace {

constexpr Cost kAnyCost = std::numeric_limits<Cost>::max() / 2;
/// A faulty solid is worth listing only if it costs less than the best one plus this.
constexpr Cost kRunnerUpMargin = kUnexplainedLineCost + kFaultCost;

}  // namespace

Plan::Plan(const std::vector<drawing::Reading>& readings, bool line_kinds, Breadth narrowest)
    : readings_(readings.begin(), readings.end()),
      line_kinds_(line_kinds),
      narrowest_(narrowest),
      limit_(kAnyCost) {}

std::optional<Choice> Plan::next(Budget& budget) {
  if (!attempt_) {
    std::optional<Choice> exact = first_exact(budget);
    return exact ? exact : first_lenient(budget);
  }
  std::optional<Choice> choice = attempt_->next(limit_, budget);
  cut_short_ = cut_short_ || attempt_->cut_short();
  if (choice || !can_widen()) return choice;
  Attempt wide(attempt_->source(), Breadth::supported, {true, line_kinds_}, budget);
  wide.follow(*attempt_);
  attempt_ = std::move(wide);
  return next(budget);
}

bool Plan::exhausted(Budget& budget) {
  return !cut_short_ && attempt_->exhausted(budget) && !can_widen();
}

bool Plan::can_widen() const {
  return attempt_->exact() && attempt_->breadth() == Breadth::likely &&
         attempt_->source().can_widen();
}

// Leaves a share of the budget for later attempts. An attempt that finds a solid is kept.
std::optional<Choice> Plan::start(Decompositions& source, Breadth breadth, bool exact, Cost limit,
                                  Budget& budget) {
  Budget share(exact ? budget.left() / 4 * 3 : budget.left() / 2, budget);
  Attempt attempt(source, breadth, {exact, line_kinds_}, share);
  std::optional<Choice> choice = attempt.next(limit, share);
  cut_short_ = cut_short_ || attempt.cut_short();
  if (choice) attempt_ = std::move(attempt);
  return choice;
}

std::optional<Choice> Plan::first_exact(Budget& budget) {
  for (Decompositions& source : readings_) {
    std::optional<Choice> choice = start(source, narrowest_, true, kAnyCost, budget);
    if (!choice && narrowest_ == Breadth::likely && source.can_widen()) {
      choice = start(source, Breadth::supported, true, kAnyCost, budget);
    }
    if (choice) return choice;
  }
  return std::nullopt;
}

std::optional<Choice> Plan::first_lenient(Budget& budget) {
  std::optional<Choice> best;
  for (const Breadth breadth : {Breadth::likely, Breadth::untrimmed}) {
    for (Decompositions& source : readings_) {
      const Cost to_beat = best ? best->cost : kAnyCost;
      // Only fewer faulty lines, not the conventions, may overrule an earlier attempt.
      auto choice = start(source, breadth, false, to_beat - to_beat % kFaultCost, budget);
      if (choice) best = std::move(choice);
    }
  }
  if (best) limit_ = best->cost + kRunnerUpMargin;
  return best;
}

}  // namespace kumiki::reconstruct
