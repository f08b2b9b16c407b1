#pragma once

#include "model/polyhedron.h"
#include "model/shapes/outline.h"

/// Solids swept from an outline. They are filled even-odd, so loops may nest and cross. The facets
/// of an anticlockwise loop face outward.
namespace kumiki {

/// Sweeps from z = 0 to `height`.
Polyhedron extrude(const Outline& outline, double height);

/// Reads the outline as (radius, z) and turns it about Z, from +X toward +Y.
/// Precondition: 0 < `degrees` <= 360. Throws `invalid-shape` if it crosses the axis.
Polyhedron revolve(const Outline& outline, double degrees, int segments);

}  // namespace kumiki
