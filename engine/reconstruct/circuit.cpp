#include "reconstruct/circuit.h"

#include <algorithm>

namespace kumiki::reconstruct {

Literal Circuit::all(std::vector<Literal> inputs) {
  std::erase_if(inputs, [&](Literal input) { return solver_.implied(input); });
  std::sort(inputs.begin(), inputs.end());
  inputs.erase(std::unique(inputs.begin(), inputs.end()), inputs.end());
  for (std::size_t i = 0; i < inputs.size(); ++i) {
    if (solver_.implied(~inputs[i]) || (i > 0 && inputs[i] == ~inputs[i - 1])) return kFalse;
  }
  if (inputs.size() < 2) return inputs.empty() ? kTrue : inputs[0];

  const auto [entry, is_new] = conjunctions_.try_emplace(inputs);
  if (!is_new) return entry->second;
  const Literal gate = entry->second = solver_.new_gate();
  std::vector<Literal> unless{gate};
  for (const Literal input : inputs) {
    solver_.add_clause({~gate, input});
    unless.push_back(~input);
  }
  solver_.add_clause(std::move(unless));
  return gate;
}

Literal Circuit::any(std::vector<Literal> inputs) {
  for (Literal& input : inputs) input = ~input;
  return ~all(std::move(inputs));
}

Literal Circuit::both(Literal a, Literal b) {
  if (a == kFalse || b == kFalse) return kFalse;
  if (a == kTrue || a == b) return b;
  return b == kTrue ? a : all({a, b});
}

Literal Circuit::differ(Literal a, Literal b) {
  if (b < a) std::swap(a, b);
  if (a.variable() == b.variable()) return a == b ? kFalse : kTrue;
  if (a.variable() == kTrue.variable()) return a == kTrue ? ~b : b;

  const auto [entry, is_new] = differences_.try_emplace({a, b});
  if (!is_new) return entry->second;
  const Literal gate = entry->second = solver_.new_gate();
  solver_.add_clause({~gate, a, b});
  solver_.add_clause({~gate, ~a, ~b});
  solver_.add_clause({gate, ~a, b});
  solver_.add_clause({gate, a, ~b});
  return gate;
}

}  // namespace kumiki::reconstruct
