#pragma once

#include "model/polyhedron.h"
#include "reconstruct/figures.h"

namespace kumiki::reconstruct {

/// How many surfaces are tried.
enum class Breadth {
  likely,     ///< The silhouette of a cone, sphere or torus is taken for nothing else.
  supported,  ///< Every surface that a complete drawing leaves possible.
  untrimmed,  ///< The likely ones, and those that need lines which are not drawn.
  guessed,    ///< Those, and floors at depths that no line gives.
};

struct Candidates {
  std::vector<Polyhedron> sheets;
  /// False if a limit left some out.
  bool all = true;
};

/// Sheets on which the faces of a solid may lie: lines and arcs swept along their line of sight,
/// profiles revolved about drawn circles, and oblique planes through the candidate wireframe.
Candidates candidate_surfaces(const Figures& figures, Breadth breadth);

}  // namespace kumiki::reconstruct
