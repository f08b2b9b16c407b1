#include "reconstruct/plan.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace kumiki::reconstruct {
namespace {

constexpr Cost kAnyCost = std::numeric_limits<Cost>::max() / 2;
/// A faulty solid is worth listing only if it costs less than the best one plus this.
constexpr Cost kRunnerUpMargin = kUnexplainedLineCost + kFaultCost;
/// With more wrong lines than this, nothing shows that dashes were lost.
constexpr Cost kMostWithDashesLost = lost_dashes_cost(false) + 8 * kUnexplainedLineCost;

}  // namespace

Plan::Plan(const std::vector<drawing::Reading>& readings, Dashes dashes, Breadth narrowest)
    : readings_(readings.begin(), readings.end()),
      dashes_(dashes),
      narrowest_(narrowest),
      limit_(kAnyCost) {}

std::optional<Choice> Plan::next(Budget& budget) {
  if (!attempt_) return first(budget);
  std::optional<Choice> choice = attempt_->next(limit_, budget);
  cut_short_ = cut_short_ || attempt_->cut_short();
  if (choice || !can_widen()) return choice;
  Attempt wide(attempt_->source(), Breadth::supported, {true, attempt_->dashes()}, budget);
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
std::optional<Choice> Plan::start(Decompositions& source, Breadth breadth,
                                  const Search::Options& options, Cost limit, Budget& budget) {
  Budget share(options.exact ? budget.left() / 4 * 3 : budget.left() / 2, budget);
  Attempt attempt(source, breadth, options, share);
  std::optional<Choice> choice = attempt.next(limit, share);
  cut_short_ = cut_short_ || attempt.cut_short();
  if (choice) attempt_ = std::move(attempt);
  return choice;
}

std::optional<Choice> Plan::first_exact(Breadth narrowest, Breadth widest, Budget& budget) {
  for (Decompositions& source : readings_) {
    std::optional<Choice> choice;
    if (narrowest != widest || widest == narrowest_ || source.can_widen()) {
      choice = start(source, narrowest, {true, dashes_}, kAnyCost, budget);
    }
    if (!choice && narrowest != widest && source.can_widen()) {
      choice = start(source, widest, {true, dashes_}, kAnyCost, budget);
    }
    if (choice) return choice;
  }
  return std::nullopt;
}

void Plan::improve(std::optional<Choice>& best, Decompositions& source, Breadth breadth,
                   Budget& budget) {
  const Cost to_beat = best ? best->cost : kAnyCost;
  // Only fewer faulty lines, not the conventions, may overrule an earlier attempt.
  auto choice = start(source, breadth, {false, dashes_}, to_beat - to_beat % kFaultCost, budget);
  if (choice) best = std::move(choice);
}

// It is only a supposition, so running out of its share of the work is not reported.
std::optional<Choice> Plan::with_dashes_lost(Budget& budget) {
  const auto& views = readings_.front().reading().views;
  const auto rules_out = [](const auto& view) { return view.section || has_dashes(view); };
  if (dashes_ != Dashes::kept || std::any_of(views.begin(), views.end(), rules_out)) return {};
  const bool was_cut_short = cut_short_;
  Budget share(budget.left() / 3, budget);
  for (const bool exact : {true, false}) {
    for (Decompositions& source : readings_) {
      auto choice = start(source, narrowest_, {exact, Dashes::lost}, kMostWithDashesLost, share);
      if (choice) return choice;
      cut_short_ = was_cut_short;
    }
  }
  return std::nullopt;
}

std::optional<Choice> Plan::first(Budget& budget) {
  // A drawing with a section seldom has all its hidden lines, and its cells are dear.
  const auto& views = readings_.front().reading().views;
  const bool cut =
      std::any_of(views.begin(), views.end(), [](const auto& view) { return !view.cut.empty(); });
  if (auto exact = first_exact(narrowest_, cut ? narrowest_ : Breadth::supported, budget))
    return exact;

  std::optional<Choice> best = with_dashes_lost(budget);
  for (Decompositions& source : readings_) improve(best, source, Breadth::likely, budget);
  if (best && attempt_->exact()) return best;
  if (!cut || !best || best->poor) {
    if (cut && narrowest_ == Breadth::likely) {
      if (auto exact = first_exact(Breadth::supported, Breadth::supported, budget)) return exact;
    }
    for (Decompositions& source : readings_) improve(best, source, Breadth::untrimmed, budget);
  }
  if (best && (best->in_pieces || (best->poor && best->cost > 2 * kUnexplainedLineCost)) &&
      attempt_->source().can_guess()) {
    // One stray line is likelier than a recess that it alone bounds.
    const Cost to_beat = best->cost - (best->in_pieces ? 0 : kUnexplainedLineCost);
    auto choice = start(attempt_->source(), Breadth::guessed, {false, dashes_},
                        to_beat - to_beat % kFaultCost, budget);
    if (choice) best = std::move(choice);
  }
  if (best) limit_ = best->cost + kRunnerUpMargin;
  return best;
}

}  // namespace kumiki::reconstruct
