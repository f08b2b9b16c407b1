#include "reconstruct/solver.h"

#include <algorithm>
#include <utility>

namespace kumiki::reconstruct {
namespace {

constexpr int kFirstRestart = 100;  // conflicts
constexpr int kStepsPerAssignment = 3;
constexpr int kStepsPerGuess = 15;

}  // namespace

Solver::Solver() { assign(new_variable(), kNoClause); }

Literal Solver::new_variable() {
  const Literal literal = new_gate();
  variables_.back().guessable = true;
  order_.insert(literal.variable());
  return literal;
}

Literal Solver::new_gate() {
  const auto variable = static_cast<std::uint32_t>(variables_.size());
  variables_.emplace_back();
  truth_.resize(truth_.size() + 2);
  watches_.resize(watches_.size() + 2);
  order_.grow();
  return {2 * variable};
}

void Solver::add_clause(std::vector<Literal> literals) {
  std::sort(literals.begin(), literals.end());
  literals.erase(std::unique(literals.begin(), literals.end()), literals.end());
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (implied(literals[i]) || (i > 0 && literals[i] == ~literals[i - 1])) return;
  }
  std::erase_if(literals, [&](Literal literal) { return implied(~literal); });
  if (literals.empty()) {
    contradictory_ = true;
  } else if (literals.size() == 1) {
    assign(literals[0], kNoClause);
    if (propagate() != kNoClause) contradictory_ = true;
  } else {
    attach(literals);
  }
}

Solver::Answer Solver::solve(const std::vector<Literal>& assumptions, Budget& budget) {
  nogood_.clear();
  const Answer answer = search(assumptions, budget);
  if (answer == Answer::satisfiable) {
    std::vector<bool> values(variables_.size());
    for (const Literal literal : trail_) values[literal.variable()] = !literal.negated();
    assignment_ = Assignment(std::move(values));
  }
  backtrack(0);
  return answer;
}

Solver::Answer Solver::search(const std::vector<Literal>& assumptions, Budget& budget) {
  int restart_after = kFirstRestart;
  int conflicts = 0;
  while (!contradictory_) {
    const ClauseId conflict = propagate();
    budget.spend(std::exchange(steps_, 0) + 1);
    if (conflict != kNoClause) {
      contradictory_ = level() == 0;
      if (!contradictory_) learn(analyse(conflict));
      ++conflicts;
    } else if (budget.spent()) {
      return Answer::out_of_budget;
    } else if (conflicts >= restart_after) {
      conflicts = 0;
      restart_after += restart_after / 8;
      backtrack(static_cast<std::uint32_t>(assumptions.size()));
    } else if (level() < assumptions.size()) {
      const Literal assumption = assumptions[level()];
      if (truth_[assumption.code] < 0) {
        blame_assumptions(assumption);
        break;
      }
      decide(assumption);
    } else if (!decide_free_variable()) {
      return Answer::satisfiable;
    }
  }
  return Answer::unsatisfiable;
}

std::uint32_t Solver::level() const { return static_cast<std::uint32_t>(level_starts_.size()); }

Solver::ClauseId Solver::attach(const std::vector<Literal>& literals) {
  const auto id = static_cast<ClauseId>(clauses_.size());
  clauses_.push_back(
      {static_cast<std::uint32_t>(pool_.size()), static_cast<std::uint32_t>(literals.size())});
  pool_.insert(pool_.end(), literals.begin(), literals.end());
  watches_[literals[0].code].push_back({id, literals[1]});
  watches_[literals[1].code].push_back({id, literals[0]});
  return id;
}

void Solver::assign(Literal literal, ClauseId reason) {
  truth_[literal.code] = 1;
  truth_[(~literal).code] = -1;
  Variable& variable = variables_[literal.variable()];
  variable.reason = reason;
  variable.level = level();
  variable.last_value = !literal.negated();
  trail_.push_back(literal);
  steps_ += kStepsPerAssignment;
}

// An assumption that already holds gets an empty level, so that levels and assumptions keep step.
void Solver::decide(Literal literal) {
  level_starts_.push_back(trail_.size());
  if (truth_[literal.code] == 0) assign(literal, kNoClause);
}

bool Solver::decide_free_variable() {
  while (trail_.size() < variables_.size() && !order_.empty()) {
    const std::uint32_t variable = order_.pop();
    const Literal positive{2 * variable};
    steps_ += kStepsPerGuess;
    if (truth_[positive.code] != 0) continue;
    decide(variables_[variable].last_value ? positive : ~positive);
    return true;
  }
  return false;
}

void Solver::backtrack(std::uint32_t to_level) {
  if (level() <= to_level) return;
  for (; trail_.size() > level_starts_[to_level]; trail_.pop_back()) {
    const Literal literal = trail_.back();
    truth_[literal.code] = truth_[(~literal).code] = 0;
    if (variables_[literal.variable()].guessable) order_.insert(literal.variable());
  }
  level_starts_.resize(to_level);
  propagated_ = trail_.size();
}

Solver::ClauseId Solver::propagate() {
  ClauseId conflict = kNoClause;
  while (conflict == kNoClause && propagated_ < trail_.size()) {
    conflict = visit_watches(~trail_[propagated_++]);
  }
  return conflict;
}

Solver::ClauseId Solver::visit_watches(Literal falsified) {
  std::vector<Watch>& watches = watches_[falsified.code];
  steps_ += static_cast<std::int64_t>(watches.size());
  ClauseId conflict = kNoClause;
  std::size_t kept = 0;
  for (Watch watch : watches) {
    if (conflict == kNoClause && truth_[watch.blocker.code] <= 0) {
      Literal* const first = &pool_[clauses_[watch.clause].start];
      Literal* const end = first + clauses_[watch.clause].size;
      if (first[0] == falsified) std::swap(first[0], first[1]);
      watch.blocker = first[0];
      if (truth_[first[0].code] <= 0) {
        Literal* const open =
            std::find_if(first + 2, end, [&](Literal other) { return truth_[other.code] >= 0; });
        steps_ += 1 + (open - first) / 4;
        if (open != end) {
          std::swap(first[1], *open);
          watches_[first[1].code].push_back(watch);
          continue;
        }
        if (truth_[first[0].code] < 0) conflict = watch.clause;
        if (conflict == kNoClause) assign(first[0], watch.clause);
      }
    }
    watches[kept++] = watch;
  }
  watches.resize(kept);
  return conflict;
}

// Resolves backwards along the trail to the first unique implication point, which comes first.
std::vector<Literal> Solver::analyse(ClauseId conflict) {
  std::vector<Literal> met{kFalse};
  std::size_t at = trail_.size();
  int pending = 0;
  std::uint32_t skip = 0;
  do {
    const Clause clause = clauses_[conflict];
    steps_ += clause.size;
    for (std::uint32_t i = std::exchange(skip, 1); i < clause.size; ++i) {
      const Literal literal = pool_[clause.start + i];
      Variable& variable = variables_[literal.variable()];
      if (variable.marked || variable.level == 0) continue;
      variable.marked = variable.guessable = true;
      order_.bump(literal.variable());
      if (variable.level == level()) {
        ++pending;
      } else {
        met.push_back(literal);
      }
    }
    while (!variables_[trail_[--at].variable()].marked) ++steps_;
    variables_[trail_[at].variable()].marked = false;
    conflict = variables_[trail_[at].variable()].reason;
  } while (--pending > 0);

  std::vector<Literal> learnt{~trail_[at]};
  std::copy_if(met.begin() + 1, met.end(), std::back_inserter(learnt),
               [&](Literal literal) { return !follows_from_marked(literal); });
  for (const Literal literal : met) variables_[literal.variable()].marked = false;
  return learnt;
}

bool Solver::follows_from_marked(Literal literal) const {
  const ClauseId reason = variables_[literal.variable()].reason;
  if (reason == kNoClause) return false;
  const Literal* const first = &pool_[clauses_[reason].start];
  return std::all_of(first + 1, first + clauses_[reason].size, [&](Literal cause) {
    return variables_[cause.variable()].marked || variables_[cause.variable()].level == 0;
  });
}

void Solver::learn(std::vector<Literal> clause) {
  order_.decay();
  if (clause.size() == 1) {
    backtrack(0);
    assign(clause[0], kNoClause);
    return;
  }
  const auto latest = std::max_element(clause.begin() + 1, clause.end(), [&](Literal a, Literal b) {
    return variables_[a.variable()].level < variables_[b.variable()].level;
  });
  std::swap(clause[1], *latest);
  backtrack(variables_[clause[1].variable()].level);
  assign(clause[0], attach(clause));
}

void Solver::blame_assumptions(Literal refuted) {
  nogood_ = {refuted};
  if (variables_[refuted.variable()].level == 0) return;
  variables_[refuted.variable()].marked = true;
  for (std::size_t at = trail_.size(); at-- > level_starts_[0];) {
    Variable& variable = variables_[trail_[at].variable()];
    if (!std::exchange(variable.marked, false)) continue;
    if (variable.reason == kNoClause) {
      nogood_.push_back(trail_[at]);
      continue;
    }
    const Clause clause = clauses_[variable.reason];
    for (std::uint32_t i = 1; i < clause.size; ++i) {
      Variable& cause = variables_[pool_[clause.start + i].variable()];
      cause.marked = cause.level > 0;
    }
  }
}

}  // namespace kumiki::reconstruct
