#pragma once

#include "geometry/affine.h"
#include "model/mesh.h"
#include "sketch/sketch.h"

namespace kumiki::sketch {

/// A model's edges as seen square on to a plane, to snap to. `to_plane` takes the model's
/// coordinates to those in which the plane is z = 0. The rim of a bore or a round is a true circle
/// or arc. If any edges lie in the plane, those behind it are left out.
Sketch guides_of(const Mesh& mesh, const Affine& to_plane);

}  // namespace kumiki::sketch
