#pragma once

#include <optional>

#include "model/door/draft.h"
#include "model/door/exact_shape.h"
#include "topology/complex.h"

namespace kumiki {

/// Makes the contacts that no flat facets can: each corner moves onto what it is near, each edge is
/// led through the vertices and edges that it passes, and a facet that this takes out of its plane
/// is bent over all that it touches. Nothing, if such a facet's outline crosses itself.
std::optional<ExactShape> conform(const Complex& complex, Draft draft);

/// The draft as it is, with the facets bent that have no plane.
ExactShape finish(const Complex& complex, Draft draft);

}  // namespace kumiki
