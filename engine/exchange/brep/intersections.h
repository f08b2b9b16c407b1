#pragma once

#include <vector>

#include "exchange/brep/curve.h"
#include "exchange/brep/true_surface.h"

namespace kumiki::brep {

/// The lines, circles and ellipses in which two surfaces cross or touch, if that is all that they
/// do. Precondition: one is curved.
std::vector<Curve> intersections(const TrueSurface& a, const TrueSurface& b);

/// Lines, circles and ellipses that lie on both surfaces though no rule foretells them, as the
/// mitre of two cones does. `path` runs within `reach` of where they meet, and prompts the guesses.
std::vector<Curve> guessed_intersections(const TrueSurface& a, const TrueSurface& b,
                                         const std::vector<Vec3>& path, double reach);

}  // namespace kumiki::brep
