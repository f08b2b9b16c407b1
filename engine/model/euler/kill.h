#pragma once

#include <optional>

#include "topology/euler/draft.h"

namespace kumiki::euler {

/// Takes one cell away. Throws `in-use` if others need it for their boundary. Where it parted two
/// edges, faces or volumes, returns the one that they have become.
std::optional<Cell> remove_cell(Draft& draft, Cell cell);

/// Takes away a vertex and the one edge that ends at it.
void remove_spur(Draft& draft, Vertex tip);

}  // namespace kumiki::euler
