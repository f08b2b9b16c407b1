#pragma once

#include <optional>

#include "field/skin/skin.h"

namespace kumiki::field {

/// The pseudo-convex hull of class ∞ (Tokumasu 4.4). Faces of the shape that lie on it keep their
/// patches. Corners within `weld` of a face do not bend it. Nothing if the shape lies in a plane.
std::optional<Skin> convex_hull(const Skin& skin, double weld);

}  // namespace kumiki::field
