#pragma once

#include "model/shapes/outline.h"
#include "sketch/sketch.h"

namespace kumiki::sketch {

/// The profile's lines, arcs and circles, constrained where they are plainly horizontal, vertical
/// or tangent. Throws `limit-exceeded`.
Sketch sketch_of(const Profile& profile);

/// Whether the sketch encloses just this profile, however its loops are ordered or cut into sides.
bool draws(const Sketch& sketch, const Profile& profile);

}  // namespace kumiki::sketch
