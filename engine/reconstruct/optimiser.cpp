#include "reconstruct/optimiser.h"

#include <algorithm>
#include <limits>
#include <utility>

namespace kumiki::reconstruct {
namespace {

constexpr Cost kUnbounded = std::numeric_limits<Cost>::max();
/// Costs within this factor of each other are assumed together.
constexpr Cost kStratumRatio = 3;
/// The steps that may go into proving one member of a nogood needless.
constexpr std::int64_t kShrinkSteps = 200'000;
/// The steps that may go into avoiding one cost, once there is no time for a proof.
constexpr std::int64_t kGreedySteps = 3'000'000;

}  // namespace

void Optimiser::penalise(Literal literal, Cost cost) {
  if (literal == kFalse) return;
  penalties_[literal] += cost;
  open_[literal] += cost;
}

Optimiser::Result Optimiser::cheapest(Cost limit, Budget& budget) {
  Budget share(budget.left() / 2, budget);
  Result best = prove_cheapest(limit, share);
  if (!best.proven) settle_greedily(best, budget);
  return best;
}

// Avoids each cost in turn, the dearest first, unless that would bring back an earlier one.
void Optimiser::settle_greedily(Result& best, Budget& budget) {
  Solver& solver = circuit_.solver();
  std::vector<std::pair<Literal, Cost>> order(penalties_.begin(), penalties_.end());
  std::stable_sort(order.begin(), order.end(),
                   [](const auto& a, const auto& b) { return a.second > b.second; });
  std::vector<Literal> avoided;
  std::optional<Assignment> current;
  for (const auto& [literal, cost] : order) {
    if (budget.spent()) return;
    avoided.push_back(~literal);
    if (current && !current->holds(literal)) continue;
    Budget trial(std::min(budget.left(), kGreedySteps), budget);
    if (solver.solve(avoided, trial) != Solver::Answer::satisfiable) {
      avoided.pop_back();
      continue;
    }
    current = solver.assignment();
    const Cost sum = cost_of(*current);
    if (sum < best.cost) best = {current, sum, false};
  }
}

Optimiser::Result Optimiser::prove_cheapest(Cost limit, Budget& budget) {
  Solver& solver = circuit_.solver();
  Result best{std::nullopt, limit};
  Cost stratum = kUnbounded;
  while (lower_bound_ < best.cost) {
    const Solver::Answer answer = solver.solve(assumptions(stratum), budget);
    if (answer == Solver::Answer::out_of_budget) {
      best.proven = false;
      break;
    }
    if (answer == Solver::Answer::unsatisfiable) {
      if (solver.nogood().empty()) break;
      relax(shrink(solver.nogood(), budget));
      continue;
    }
    Assignment assignment = solver.assignment();
    const Cost cost = cost_of(assignment);
    if (cost < best.cost) best = {std::move(assignment), cost};
    // Counters wait until now so that the nogoods found before them are disjoint, and small.
    if (waiting_.empty()) stratum = next_stratum(stratum);
    for (Counter& counter : std::exchange(waiting_, {})) count_further(std::move(counter));
  }
  return best;
}

Cost Optimiser::cost_of(const Assignment& assignment) const {
  Cost sum = 0;
  for (const auto& [literal, cost] : penalties_) sum += assignment.holds(literal) ? cost : 0;
  return sum;
}

std::vector<Literal> Optimiser::assumptions(Cost least) {
  std::vector<Literal> settled;
  std::vector<Literal> assumed;
  for (const auto& [literal, cost] : open_) {
    if (circuit_.solver().implied(literal)) {
      settled.push_back(~literal);
    } else if (cost >= least && !circuit_.solver().implied(~literal)) {
      assumed.push_back(~literal);
    }
  }
  for (const Literal literal : settled) relax({literal});
  return assumed;
}

Cost Optimiser::next_stratum(Cost below) const {
  Cost highest = 0;
  for (const auto& [literal, cost] : open_) {
    if (cost < below) highest = std::max(highest, cost);
  }
  return highest / kStratumRatio;
}

std::vector<Literal> Optimiser::shrink(std::vector<Literal> nogood, Budget& budget) {
  std::vector<Literal> needed;
  while (!nogood.empty() && needed.size() + nogood.size() > 1 && !budget.spent()) {
    const Literal member = nogood.back();
    nogood.pop_back();
    std::vector<Literal> others = needed;
    others.insert(others.end(), nogood.begin(), nogood.end());
    Budget trial(kShrinkSteps);
    const Solver::Answer answer = circuit_.solver().solve(others, trial);
    budget.spend(kShrinkSteps - trial.left());
    if (answer != Solver::Answer::unsatisfiable) {
      needed.push_back(member);
      continue;
    }
    const std::vector<Literal>& smaller = circuit_.solver().nogood();
    std::erase_if(nogood, [&](Literal literal) {
      return std::find(smaller.begin(), smaller.end(), literal) == smaller.end();
    });
  }
  needed.insert(needed.end(), nogood.begin(), nogood.end());
  return needed;
}

void Optimiser::relax(const std::vector<Literal>& nogood) {
  if (nogood.empty()) return;
  Counter failures{{}, {}, 1, kUnbounded};
  for (const Literal assumption : nogood) {
    failures.inputs.push_back(~assumption);
    failures.cost = std::min(failures.cost, open_.at(~assumption));
  }
  lower_bound_ += failures.cost;
  for (const Literal failure : failures.inputs) {
    if ((open_[failure] -= failures.cost) == 0) open_.erase(failure);
    const auto [first, last] = counters_.equal_range(failure);
    for (auto entry = first; entry != last; ++entry) waiting_.push_back(std::move(entry->second));
    counters_.erase(first, last);
  }
  circuit_.solver().add_clause(failures.inputs);
  if (nogood.size() > 1) waiting_.push_back(std::move(failures));
}

// Charges for one failure more than the counter has counted so far.
void Optimiser::count_further(Counter counter) {
  if (counter.count == counter.inputs.size()) return;
  if (counter.reached.empty()) {
    Literal seen = kFalse;
    for (const Literal input : counter.inputs) {
      counter.reached.push_back(seen = circuit_.either(seen, input));
    }
  }
  Literal reached_before = kFalse;
  Literal exceeded = kFalse;
  for (std::size_t i = 0; i < counter.inputs.size(); ++i) {
    exceeded = circuit_.either(exceeded, circuit_.both(reached_before, counter.inputs[i]));
    reached_before = std::exchange(counter.reached[i], exceeded);
  }
  ++counter.count;
  open_[exceeded] += counter.cost;
  counters_.emplace(exceeded, std::move(counter));
}

}  // namespace kumiki::reconstruct
