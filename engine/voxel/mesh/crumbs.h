#pragma once

#include "voxel/mesh/skin.h"

namespace kumiki::voxel {

/// Drops the specks and bubbles that sampling leaves along sharp edges and in narrow grooves. Each
/// cavity that stays starts with a triangle that lies in material, by which the exact kernel knows
/// it. The skin's twins are void after this.
void drop_crumbs(Skin& skin, const Network& solid);

}  // namespace kumiki::voxel
