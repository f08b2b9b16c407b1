#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <set>
#include <string>
#include <utility>
#include <vector>

#include "reconstruct/plan.h"
#include "reconstruct/solution.h"

namespace kumiki::reconstruct {

/// The work that one solution is allowed by default, in steps of `Budget`.
constexpr std::int64_t kDefaultSteps = 600'000'000;

struct Options {
  /// Whether solid and dashed lines are told apart. The paper does not.
  bool line_kinds = true;
  /// The work allowed for each solution.
  std::int64_t steps = kDefaultSteps;
  /// Whether all solutions must be sets of the same cells. The first then takes longer.
  bool same_cells = false;
  /// Whether each solution lists its edges.
  bool edges = false;
  /// Hears the share of the allowed work that is done.
  Budget::Listener progress;
};

/// The solids that explain a drawing, best first, found one at a time (Masuda, chapter 6). It takes
/// the first reading that some solid matches exactly, or else the one with the fewest faulty lines.
class Solutions {
 public:
  /// Finds the best solid. Throws `no-solid` if nothing explains most of the lines, and
  /// `too-complex` if the budget ran out before that was known.
  Solutions(std::vector<drawing::Reading> readings, Options options);
  Solutions(const Solutions&) = delete;
  Solutions& operator=(const Solutions&) = delete;

  /// The one that the solutions explain.
  [[nodiscard]] const drawing::Reading& reading() const {
    return plan_.attempt().source().reading();
  }

  /// Those that the latest solution was chosen from.
  [[nodiscard]] const Cells& cells() const { return *plan_.attempt().cells(); }

  std::optional<Solution> next();

  /// Whether it is certain that no solid is left, among the widest set of candidate surfaces.
  bool complete();

  /// Whether the budget has run out, so that a better solid may exist.
  [[nodiscard]] bool cut_short() const { return plan_.cut_short(); }

  [[nodiscard]] std::vector<std::string> warnings() const;

 private:
  /// Passes over choices that differ from an earlier one only by slivers.
  std::optional<Selection> next_choice(Budget& budget);
  std::optional<Solution> find(Budget& budget);

  std::vector<drawing::Reading> readings_;
  Options options_;
  Plan plan_;
  /// Found, and not given yet.
  std::deque<Solution> waiting_;
  std::set<std::pair<std::shared_ptr<const Cells>, std::vector<bool>>> given_;
  bool best_is_exact_ = false;
  bool ended_ = false;
  std::vector<std::string> warnings_;
};

}  // namespace kumiki::reconstruct
