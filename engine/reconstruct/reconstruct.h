#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "drawing/reading.h"
#include "reconstruct/solution.h"

namespace kumiki::reconstruct {

struct Options {
  std::size_t solutions = 1;
  /// Whether solid and dashed lines are told apart. The paper does not.
  bool line_kinds = true;
  /// The work allowed, in steps of `Budget`.
  std::int64_t steps = 600'000'000;
};

struct Reconstruction {
  std::size_t reading = 0;          ///< The one that the solutions explain.
  std::vector<Solution> solutions;  ///< Best first, and never none.
  /// No other solid has exactly these views, among the widest set of candidate surfaces.
  bool complete = false;
  std::vector<std::string> warnings;
};

/// The solids that explain a drawing best (Masuda, chapter 6). It takes the first reading that
/// some solid matches exactly, or else the reading and solids with the fewest faulty lines.
/// Throws `no-solid` if nothing explains most of the lines, and `too-complex` if the budget ran out
/// before that was known.
Reconstruction reconstruct(const std::vector<drawing::Reading>& readings, const Options& options);

}  // namespace kumiki::reconstruct
