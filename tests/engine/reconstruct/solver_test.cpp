#include "reconstruct/solver.h"

#include <gtest/gtest.h>

#include "reconstruct/random_clauses.h"

namespace kumiki::reconstruct {
namespace {

// One pigeon more than there are holes, each in a hole of its own.
void add_pigeons(Solver& solver, int holes) {
  std::vector<Clause> pigeons(holes + 1);
  for (Clause& pigeon : pigeons) {
    for (int hole = 0; hole < holes; ++hole) pigeon.push_back(solver.new_variable());
    solver.add_clause(pigeon);
    for (const Clause* other = pigeons.data(); other != &pigeon; ++other) {
      for (int hole = 0; hole < holes; ++hole) solver.add_clause({~pigeon[hole], ~(*other)[hole]});
    }
  }
}

TEST(Solver, AgreesWithBruteForceAndNamesTrueNogoods) {
  int refuted = 0;
  int satisfied = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    Solver solver;
    RandomClauses problem(seed, 20 + static_cast<int>(seed % 35), solver);
    for (int question = 0; question < 5; ++question) {
      const std::vector<Literal> assumed = problem.literals(question);
      Budget budget(1'000'000);
      if (solver.solve(assumed, budget) == Solver::Answer::satisfiable) {
        EXPECT_TRUE(problem.allow(RandomClauses::bits_of(solver.assignment()), assumed));
        ++satisfied;
        continue;
      }
      EXPECT_FALSE(problem.allow_any(solver.nogood())) << "seed " << seed;
      for (const Literal member : solver.nogood()) {
        EXPECT_NE(std::find(assumed.begin(), assumed.end(), member), assumed.end());
      }
      ++refuted;
    }
  }
  EXPECT_GT(refuted, 50);
  EXPECT_GT(satisfied, 50);
}

TEST(Solver, StopsWhenItsBudgetIsSpentAndCanGoOnLater) {
  Solver solver;
  add_pigeons(solver, 6);
  Budget small(1000);
  EXPECT_EQ(solver.solve({}, small), Solver::Answer::out_of_budget);
  Budget large(100'000'000);
  EXPECT_EQ(solver.solve({}, large), Solver::Answer::unsatisfiable);
}

}  // namespace
}  // namespace kumiki::reconstruct
