#pragma once

#include <map>
#include <utility>
#include <vector>

#include "reconstruct/solver.h"

namespace kumiki::reconstruct {

/// Builds Boolean functions as clauses of a solver. Equal gates are one gate, so the many facets of
/// a curved edge cost no more than a straight edge. A gate with known inputs is a constant.
class Circuit {
 public:
  Solver& solver() { return solver_; }

  Literal all(std::vector<Literal> inputs);
  Literal any(std::vector<Literal> inputs);
  Literal both(Literal a, Literal b);
  Literal either(Literal a, Literal b) { return ~both(~a, ~b); }
  Literal differ(Literal a, Literal b);

 private:
  Solver solver_;
  std::map<std::vector<Literal>, Literal> conjunctions_;
  std::map<std::pair<Literal, Literal>, Literal> differences_;
};

}  // namespace kumiki::reconstruct
