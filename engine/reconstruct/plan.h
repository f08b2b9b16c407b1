#pragma once

#include <optional>
#include <vector>

#include "reconstruct/attempt.h"

namespace kumiki::reconstruct {

/// Tries ever wider and more lenient searches over all readings, and then stays with the one that
/// gave the best solid.
class Plan {
 public:
  /// `narrowest` is the first set of surfaces to try. The readings must outlive the plan.
  Plan(const std::vector<drawing::Reading>& readings, Dashes dashes, Breadth narrowest);

  /// The best solid that has not been given yet. It is a set of the cells of `attempt()`.
  std::optional<Choice> next(Budget& budget);

  /// Precondition: `next` has given a solid.
  [[nodiscard]] const Attempt& attempt() const { return *attempt_; }

  /// Whether it is certain that no solid is left.
  bool exhausted(Budget& budget);

  [[nodiscard]] bool cut_short() const { return cut_short_; }

 private:
  std::optional<Choice> start(Decompositions& source, Breadth breadth,
                              const Search::Options& options, Cost limit, Budget& budget);
  std::optional<Choice> first_exact(Breadth narrowest, Breadth widest, Budget& budget);
  void improve(std::optional<Choice>& best, Decompositions& source, Breadth breadth,
               Budget& budget);
  std::optional<Choice> with_dashes_lost(Budget& budget);
  std::optional<Choice> first(Budget& budget);
  [[nodiscard]] bool can_widen() const;

  std::vector<Decompositions> readings_;
  Dashes dashes_;
  Breadth narrowest_;
  std::optional<Attempt> attempt_;
  /// Later solids are of interest only if they cost less.
  Cost limit_;
  bool cut_short_ = false;
};

}  // namespace kumiki::reconstruct
