#include "reconstruct/optimiser.h"

#include <gtest/gtest.h>

#include "reconstruct/random_clauses.h"

namespace kumiki::reconstruct {
namespace {

// Charges for random pairs of literals, and returns the costs of all allowed values, lowest first.
std::vector<Cost> charge_at_random(RandomClauses& problem, Circuit& circuit, Optimiser& optimiser) {
  std::vector<Cost> by_bits(RandomClauses::kValuations);
  for (int i = 0; i < 25; ++i) {
    const Clause pair = problem.literals(2);
    const Cost cost = static_cast<Cost>(1 + problem.random() % 4) * (i % 3 == 0 ? 100 : 1);
    optimiser.penalise(circuit.either(pair[0], pair[1]), cost);
    for (unsigned bits = 0; bits < by_bits.size(); ++bits) {
      if (RandomClauses::holds(pair[0], bits) || RandomClauses::holds(pair[1], bits)) {
        by_bits[bits] += cost;
      }
    }
  }
  std::vector<Cost> costs;
  for (unsigned bits = 0; bits < by_bits.size(); ++bits) {
    if (problem.allow(bits)) costs.push_back(by_bits[bits]);
  }
  std::sort(costs.begin(), costs.end());
  return costs;
}

TEST(Optimiser, ListsAssignmentsInTheOrderThatBruteForceGives) {
  for (unsigned seed = 0; seed < 25; ++seed) {
    Circuit circuit;
    Optimiser optimiser(circuit);
    RandomClauses problem(seed, 22 + static_cast<int>(seed), circuit.solver());
    std::vector<Cost> expected = charge_at_random(problem, circuit, optimiser);
    expected.resize(std::min<std::size_t>(expected.size(), 20));

    std::vector<Cost> found;
    Budget budget(1'000'000'000);
    while (found.size() < 20) {
      const Optimiser::Result best = optimiser.cheapest(1'000'000, budget);
      if (!best.assignment) break;
      found.push_back(best.cost);
      Clause another;
      for (unsigned i = 1; i <= RandomClauses::kVariables; ++i) {
        another.push_back({2 * i + (best.assignment->holds({2 * i}) ? 1 : 0)});
      }
      circuit.solver().add_clause(another);
    }
    EXPECT_EQ(found, expected) << "seed " << seed;
  }
}

TEST(Optimiser, GivesNothingThatCostsAsMuchAsTheLimit) {
  Circuit circuit;
  Optimiser optimiser(circuit);
  const Literal choice = circuit.solver().new_variable();
  optimiser.penalise(choice, 5);
  optimiser.penalise(~choice, 7);
  Budget budget(1000);
  EXPECT_FALSE(optimiser.cheapest(5, budget).assignment);
  EXPECT_EQ(optimiser.cheapest(6, budget).cost, 5);
}

}  // namespace
}  // namespace kumiki::reconstruct
