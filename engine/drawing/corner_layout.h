#pragma once

#include <vector>

#include "drawing/layout.h"

namespace kumiki::drawing {

/// The ways to take two outlines for a plan and a side view that stand across a corner, where the
/// front view between them is left out. Only a pictorial view may be larger than both. These
/// layouts have no hub, and the plan comes first.
std::vector<Layout> find_corner_layouts(const std::vector<Cluster>& clusters, const Sheet& sheet);

}  // namespace kumiki::drawing
