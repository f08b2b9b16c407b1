#pragma once

#include "field/skin/skin.h"

namespace kumiki::field {

/// A ball that just fits a cylinder, a sphere or a torus, or the wall between two parallel ones, is
/// too large for their facets. This is the radius that fits those, with `clearance` to spare.
/// `side` is 1 for a ball in the material, and -1 for one in the air.
double fitted_radius(const Skin& skin, double radius, int side, double clearance);

/// Whether the shape is one whole sphere or torus that a ball of each radius can roll all over, so
/// that a fillet changes nothing.
bool is_round_already(const Skin& skin, double convex, double concave);

}  // namespace kumiki::field
