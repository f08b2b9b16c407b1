#pragma once

#include "model/model.h"
#include "voxel/triangles.h"

namespace kumiki::voxel {

/// The boundary of a model's solids. A model without any gives its sheets, which is what an open
/// mesh becomes in the exact kernel.
Triangles triangles_of(Model& model);

}  // namespace kumiki::voxel
