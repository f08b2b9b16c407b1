#pragma once

#include <memory>
#include <vector>

#include "reconstruct/candidates.h"
#include "reconstruct/search.h"

namespace kumiki::reconstruct {

/// The outcome of one search over one set of candidate surfaces for one reading.
struct Attempt {
  std::size_t reading = 0;
  std::shared_ptr<const Cells> cells;
  std::vector<Choice> choices;  ///< Best first.
  /// No other solid can be made from these surfaces.
  bool exhausted = false;
  /// The budget did not suffice to finish.
  bool cut_short = false;
};

/// Searches on behalf of one reading, and keeps the cells that several searches can share.
class Attempts {
 public:
  struct Request {
    Breadth breadth = Breadth::likely;
    Search::Options search;
    std::size_t solutions = 1;
    /// The best solid is of interest only if it costs less.
    Cost limit = 0;
  };

  Attempts(const std::vector<drawing::Reading>& readings, std::size_t index);

  /// Leaves a share of the budget for later attempts.
  Attempt run(const Request& request, Budget& budget);

  /// Whether `supported` has surfaces that `likely` lacks.
  bool can_widen();

 private:
  const Candidates& candidates(Breadth breadth);
  std::shared_ptr<const Cells> cells(Breadth breadth, Budget& budget);

  const drawing::Reading& reading_;
  std::size_t index_;
  Figures figures_;
  std::map<Breadth, Candidates> candidates_;
  std::shared_ptr<const Cells> likely_cells_;
};

}  // namespace kumiki::reconstruct
