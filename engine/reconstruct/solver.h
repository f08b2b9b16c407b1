#pragma once

#include <cstdint>
#include <vector>

#include "reconstruct/activity_order.h"
#include "reconstruct/budget.h"
#include "reconstruct/literal.h"

namespace kumiki::reconstruct {

/// A value for every variable that existed when it was found.
class Assignment {
 public:
  Assignment() = default;
  explicit Assignment(std::vector<bool> values) : values_(std::move(values)) {}

  [[nodiscard]] bool holds(Literal literal) const {
    return values_[literal.variable()] != literal.negated();
  }

 private:
  std::vector<bool> values_;
};

/// Satisfiability by conflict-driven clause learning, under assumptions. It stands in for the
/// paper's ATMS (Masuda 6.7): a learnt clause is a nogood, and is kept from one question to the
/// next.
class Solver {
 public:
  enum class Answer { satisfiable, unsatisfiable, out_of_budget };

  Solver();

  Literal new_variable();
  /// A variable that clauses will make a function of earlier ones. It is not worth guessing
  /// until it has taken part in a conflict.
  Literal new_gate();
  /// Requires that one of the literals holds.
  void add_clause(std::vector<Literal> literals);

  Answer solve(const std::vector<Literal>& assumptions, Budget& budget);
  /// After `satisfiable`.
  [[nodiscard]] Assignment assignment() const { return assignment_; }
  /// After `unsatisfiable`: assumptions that cannot hold together. Empty if the clauses alone
  /// cannot.
  [[nodiscard]] const std::vector<Literal>& nogood() const { return nogood_; }

  /// Whether the clauses are already known to imply the literal.
  [[nodiscard]] bool implied(Literal literal) const { return truth_[literal.code] > 0; }

 private:
  using ClauseId = std::uint32_t;
  static constexpr ClauseId kNoClause = UINT32_MAX;

  /// Its first two literals are watched. As a reason, it implies the first.
  struct Clause {
    std::uint32_t start = 0;
    std::uint32_t size = 0;
  };
  struct Watch {
    ClauseId clause = kNoClause;
    Literal blocker;  ///< While this holds, the clause needs no visit.
  };
  struct Variable {
    ClauseId reason = kNoClause;
    std::uint32_t level = 0;
    bool last_value = false;
    bool marked = false;
    bool guessable = false;
  };

  [[nodiscard]] std::uint32_t level() const;
  ClauseId attach(const std::vector<Literal>& literals);
  void assign(Literal literal, ClauseId reason);
  void decide(Literal literal);
  void backtrack(std::uint32_t to_level);
  ClauseId propagate();
  ClauseId visit_watches(Literal falsified);
  std::vector<Literal> analyse(ClauseId conflict);
  [[nodiscard]] bool follows_from_marked(Literal literal) const;
  void learn(std::vector<Literal> clause);
  void blame_assumptions(Literal refuted);
  bool decide_free_variable();
  Answer search(const std::vector<Literal>& assumptions, Budget& budget);

  std::vector<Literal> pool_;
  std::vector<Clause> clauses_;
  std::vector<std::vector<Watch>> watches_;  ///< By literal.
  std::vector<int> truth_;                   ///< By literal: 1, -1, or 0 while open.
  std::vector<Variable> variables_;
  ActivityOrder order_;
  std::vector<Literal> trail_;
  std::vector<std::size_t> level_starts_;
  std::size_t propagated_ = 0;
  std::int64_t steps_ = 0;
  bool contradictory_ = false;
  Assignment assignment_;
  std::vector<Literal> nogood_;
};

}  // namespace kumiki::reconstruct
