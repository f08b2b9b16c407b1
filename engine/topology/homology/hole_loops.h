#pragma once

#include <vector>

#include "topology/complex.h"

/// A short closed line around each hole. By Alexander duality, a loop goes around a hole of a shape
/// exactly if it is linked with a loop outside that shape. Each function gives independent loops,
/// as many as there are holes, up to `most`. The last point of a loop joins its first.
/// Linking numbers are found in floating point, so edges under 10⁻¹² mm long can add a false loop.
namespace kumiki::homology {

using Polyline = std::vector<Vec3>;

/// The holes of the whole complex (Ch). The loops run along edges, and across faces.
std::vector<Polyline> complex_hole_loops(const Complex& complex, std::size_t most);

/// The holes of the solid volumes (Vh). The loops run along their walls, or circle a wire.
std::vector<Polyline> volume_hole_loops(const Complex& complex, std::size_t most);

}  // namespace kumiki::homology
