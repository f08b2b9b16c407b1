#include <gtest/gtest.h>

#include <bitset>
#include <cmath>
#include <set>

#include "reconstruct/cube_grid.h"
#include "reconstruct/reconstruct.h"

namespace kumiki::reconstruct {
namespace {

using Volumes = std::multiset<long>;

// The volumes of all solids in the grid, by their drawing.
std::map<CubeGrid::Lines, Volumes> brute_force(bool line_kinds) {
  std::map<CubeGrid::Lines, Volumes> solids;
  for (unsigned bits = 1; bits < CubeGrid::kSolids; ++bits) {
    CubeGrid::Lines lines;
    if (!CubeGrid{bits}.project(lines)) continue;
    for (auto& [line, hidden] : lines) hidden = hidden && line_kinds;
    solids[lines].insert(static_cast<long>(std::bitset<32>(bits).count()));
  }
  return solids;
}

// Tries every drawing that has several solids, and a sample of the rest. Returns how many had.
int compare_with_brute_force(bool line_kinds) {
  int seen = 0;
  int ambiguous = 0;
  for (const auto& [lines, volumes] : brute_force(line_kinds)) {
    if (volumes.size() > 1 ? ++ambiguous > 25 : ++seen % 40 != 0) continue;
    Options options;
    options.line_kinds = line_kinds;
    const Reconstruction result = reconstruct({CubeGrid::drawing_of(lines)}, options, 100);
    Volumes found;
    for (const Solution& solution : result.solutions) {
      found.insert(std::lround(solution.volume));
      EXPECT_TRUE(solution.unexplained.empty() && solution.assumed.empty());
    }
    EXPECT_EQ(found, volumes);
    EXPECT_TRUE(result.complete);
  }
  return ambiguous;
}

TEST(AllSolutions, AreThoseThatBruteForceFindsWhenDashesCount) { compare_with_brute_force(true); }

TEST(AllSolutions, AreThoseThatBruteForceFindsWhenDashesAreIgnored) {
  EXPECT_GT(compare_with_brute_force(false), 0);
}

TEST(AllSolutions, AreNotCalledCompleteWhileSomeAreLeft) {
  // Without a side view or dashes, the step may be at any of four corners.
  const Strokes square = rectangle({0, 0}, {2, 2});
  const drawing::Reading reading =
      views(square + path({{0, 1}, {2, 1}}), square + path({{0, 1}, {2, 1}}));
  Options options;
  options.line_kinds = false;
  EXPECT_FALSE(reconstruct({reading}, options).complete);
  const Reconstruction all = reconstruct({reading}, options, 100);
  EXPECT_TRUE(all.complete);
  EXPECT_GE(all.solutions.size(), 4U);
}

}  // namespace
}  // namespace kumiki::reconstruct
