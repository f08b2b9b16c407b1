#pragma once

#include <array>
#include <vector>

#include "reconstruct/figures.h"

namespace kumiki::reconstruct {

/// Straight edges that a solid might have (Masuda 6.6.1).
struct Wireframe {
  std::vector<Vec3> vertices;
  std::vector<std::array<std::size_t, 2>> edges;
};

/// The vertices that every view shows as a junction, and the edges between them that every view
/// draws. Edges parallel to an axis are left out, unless it is the axis of a missing view.
Wireframe oblique_wireframe(const Figures& figures);

}  // namespace kumiki::reconstruct
