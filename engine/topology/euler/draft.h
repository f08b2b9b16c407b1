#pragma once

#include "topology/complex.h"
#include "topology/counts.h"
#include "topology/euler/names.h"

namespace kumiki::euler {

/// An independent complex with the same handles. Precondition: no face is loose.
Complex copy_of(const Complex& complex);

/// The counts of every cell as it stands, with nothing simplified.
Counts count_cells(const Complex& complex);

/// The copy that an operator works on. A refusal may leave it in any state.
struct Draft {
  Complex complex;
  const Names& names;  ///< As they were before.
  /// Whether something that was there has moved by a hair, which no local check has vouched for.
  bool nudged = false;
};

/// Precondition: the point is all but where the vertex is, and in the planes of all its faces.
void nudge_vertex(Draft& draft, Vertex vertex, const Point& point);

/// Gives an edge the line through its ends, once one of them is another point.
void realign_edge(Draft& draft, Edge edge);

}  // namespace kumiki::euler
