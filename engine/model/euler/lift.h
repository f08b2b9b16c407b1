#pragma once

#include <vector>

#include "topology/euler/draft.h"

namespace kumiki::euler {

/// For each cell that was moved, in their order.
struct Swept {
  std::vector<Cell> ends;    ///< Its copy at the far end.
  std::vector<Cell> traces;  ///< What it passed through, of one dimension more; step after step.
};

/// Draws vertices out into edges, edges into faces and faces into volumes, each with its boundary
/// (Masuda, figure 3.17).
Swept lift(Draft& draft, const std::vector<Cell>& cells, const Vec3& by);

}  // namespace kumiki::euler
