#pragma once

#include <algorithm>
#include <random>
#include <vector>

#include "reconstruct/solver.h"

namespace kumiki::reconstruct {

using Clause = std::vector<Literal>;

/// Random clauses over a solver's first variables, which can also be judged by trying every value.
struct RandomClauses {
  static constexpr unsigned kVariables = 11;
  static constexpr unsigned kValuations = 1U << kVariables;

  std::mt19937 random;
  std::vector<Clause> clauses;

  RandomClauses(unsigned seed, int count, Solver& solver) : random(seed) {
    for (unsigned i = 0; i < kVariables; ++i) solver.new_variable();
    for (int i = 0; i < count; ++i) solver.add_clause(clauses.emplace_back(literals(3)));
  }

  Clause literals(int count) {
    Clause result(count);
    for (Literal& literal : result) literal.code = 2 + random() % (2 * kVariables);
    return result;
  }

  static bool holds(Literal literal, unsigned bits) {
    return (((bits >> (literal.variable() - 1)) & 1U) != 0) != literal.negated();
  }

  static unsigned bits_of(const Assignment& assignment) {
    unsigned bits = 0;
    for (unsigned i = 0; i < kVariables; ++i) bits |= assignment.holds({2 * i + 2}) ? 1U << i : 0;
    return bits;
  }

  [[nodiscard]] bool allow(unsigned bits, const std::vector<Literal>& assumed = {}) const {
    const auto is_true = [&](Literal literal) { return holds(literal, bits); };
    return std::all_of(assumed.begin(), assumed.end(), is_true) &&
           std::all_of(clauses.begin(), clauses.end(), [&](const Clause& clause) {
             return std::any_of(clause.begin(), clause.end(), is_true);
           });
  }

  [[nodiscard]] bool allow_any(const std::vector<Literal>& assumed) const {
    for (unsigned bits = 0; bits < kValuations; ++bits) {
      if (allow(bits, assumed)) return true;
    }
    return false;
  }
};

}  // namespace kumiki::reconstruct
