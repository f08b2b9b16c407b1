#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "model/selection.h"
#include "reconstruct/costs.h"
#include "reconstruct/figures.h"

namespace kumiki::reconstruct {

/// A set of cells that makes a solid.
struct Choice {
  Selection selection;
  Cost cost = 0;
  /// Whether it falls apart, or has worse faults than undrawn hidden lines and overlong lines.
  bool poor = false;
  bool in_pieces = false;
};

/// The solids that some cells can make for a drawing, best first, found one at a time.
class Search {
 public:
  struct Options {
    /// Whether to admit only solids whose projections are the drawing.
    bool exact = true;
    Dashes dashes = Dashes::kept;
  };

  /// `grain` is the size below which a cell is too small to make a solid another one, in mm.
  Search(const Cells& cells, const drawing::Reading& reading, const Options& options, double grain,
         Budget& budget);

  /// The best solid that has not been given yet, if one costs less than `limit`.
  std::optional<Choice> next(Cost limit, Budget& budget);

  /// Rules out solids that are sets of other cells, of which these cells are parts.
  void exclude(const Cells& coarser, const std::vector<Selection>& solids);

  /// Whether it is certain that no solid is left.
  bool exhausted(Budget& budget);

  /// Whether the budget has run out, so that a solid may be out of order or missing.
  [[nodiscard]] bool cut_short() const { return cut_short_; }

 private:
  void find_distinct_cells(double grain);
  void demand_another(const std::function<bool(Volume)>& is_material);
  bool demand_one_body(const Assignment& assignment);

  const Cells& cells_;
  Circuit circuit_;
  Optimiser optimiser_{circuit_};
  std::vector<Literal> material_;
  std::vector<double> sizes_;
  std::vector<Volume> distinct_;
  Literal one_body_;
  std::vector<Literal> glaring_;
  bool cut_short_ = false;
};

}  // namespace kumiki::reconstruct
