#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "reconstruct/candidates.h"
#include "reconstruct/search.h"

namespace kumiki::reconstruct {

/// The cells of one reading for each set of candidate surfaces, made when they are first needed.
class Decompositions {
 public:
  explicit Decompositions(const drawing::Reading& reading)
      : reading_(&reading), figures_(figures_of(reading)) {}

  [[nodiscard]] const drawing::Reading& reading() const { return *reading_; }
  [[nodiscard]] const Figures& figures() const { return figures_; }

  const Candidates& candidates(Breadth breadth);

  /// Null if the budget does not allow the merge.
  std::shared_ptr<const Cells> cells(Breadth breadth, Budget& budget);

  /// Whether `supported` has surfaces that `likely` lacks.
  bool can_widen();
  /// Whether hidden lines are so few that a depth may have to be guessed.
  [[nodiscard]] bool can_guess() const;

 private:
  const drawing::Reading* reading_;
  Figures figures_;
  std::map<Breadth, Candidates> candidates_;
  std::shared_ptr<const Cells> likely_cells_;
};

/// One search over one set of candidate surfaces for one reading. It can be taken up again.
class Attempt {
 public:
  Attempt(Decompositions& source, Breadth breadth, const Search::Options& options, Budget& budget);

  [[nodiscard]] Decompositions& source() const { return *source_; }
  [[nodiscard]] Breadth breadth() const { return breadth_; }
  [[nodiscard]] bool exact() const { return options_.exact; }
  [[nodiscard]] Dashes dashes() const { return options_.dashes; }
  /// Precondition: `next` has given a solid.
  [[nodiscard]] const std::shared_ptr<const Cells>& cells() const { return cells_; }

  /// The best solid that has not been given yet, if one costs less than `limit`.
  std::optional<Choice> next(Cost limit, Budget& budget);

  /// Never gives the solids that an attempt with fewer surfaces has given.
  void follow(const Attempt& narrower);

  /// Whether it is certain that no other solid can be made from these surfaces.
  bool exhausted(Budget& budget);

  /// Whether a limit was reached, so that a solid may be out of order or missing.
  [[nodiscard]] bool cut_short() const {
    return !search_ || search_->cut_short() || !all_surfaces_;
  }

 private:
  Decompositions* source_;
  Breadth breadth_;
  Search::Options options_;
  bool all_surfaces_;
  std::shared_ptr<const Cells> cells_;
  std::unique_ptr<Search> search_;
  std::vector<Selection> given_;
};

}  // namespace kumiki::reconstruct
