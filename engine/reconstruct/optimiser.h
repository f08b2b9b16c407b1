#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "reconstruct/circuit.h"

namespace kumiki::reconstruct {

using Cost = std::int64_t;

/// Finds the cheapest assignment of a circuit. It assumes that no cost is incurred; each nogood
/// among the assumptions raises the lower bound and is replaced by "at most one of these fails"
/// (the OLL algorithm). Clauses may be added between calls, so solutions come in order of cost.
class Optimiser {
 public:
  struct Result {
    std::optional<Assignment> assignment;
    Cost cost = 0;
    /// False if the budget ran out: the assignment, if any, is then only a good one.
    bool proven = true;
  };

  explicit Optimiser(Circuit& circuit) : circuit_(circuit) {}

  /// Charges `cost` when `literal` holds.
  void penalise(Literal literal, Cost cost);

  /// The cheapest assignment, or none if all cost `limit` or more.
  Result cheapest(Cost limit, Budget& budget);

 private:
  /// Counts the failures among the members of a nogood.
  struct Counter {
    std::vector<Literal> inputs;
    std::vector<Literal> reached;  ///< Element i: the count is reached within `inputs[0..i]`.
    std::size_t count = 0;
    Cost cost = 0;
  };

  Result prove_cheapest(Cost limit, Budget& budget);
  void settle_greedily(Result& best, Budget& budget);
  [[nodiscard]] Cost cost_of(const Assignment& assignment) const;
  std::vector<Literal> assumptions(Cost least);
  [[nodiscard]] Cost next_stratum(Cost below) const;
  std::vector<Literal> shrink(std::vector<Literal> nogood, Budget& budget);
  void relax(const std::vector<Literal>& nogood);
  void count_further(Counter counter);

  Circuit& circuit_;
  std::map<Literal, Cost> penalties_;
  std::map<Literal, Cost> open_;  ///< What is charged on top of the lower bound.
  std::multimap<Literal, Counter> counters_;
  std::vector<Counter> waiting_;
  Cost lower_bound_ = 0;
};

}  // namespace kumiki::reconstruct
