#pragma once

#include <vector>

#include "sketch/solid/view.h"

namespace kumiki::sketch {

/// The ends and corners of a freehand stroke. Tremor, hooks at its ends and a run past its own
/// start are left out. All of that scales with the view's reach, so without one every corner stays.
/// Precondition: the stroke has a point.
std::vector<Vec3> straightened(std::vector<Vec3> stroke, const View& view);

}  // namespace kumiki::sketch
