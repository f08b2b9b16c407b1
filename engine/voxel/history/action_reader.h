#pragma once

#include "voxel/history/line.h"
#include "voxel/history/script.h"

namespace kumiki::voxel {

/// Takes a whole line. Throws `bad-history`.
Action read_action(Line& line, const Parts& parts);

}  // namespace kumiki::voxel
