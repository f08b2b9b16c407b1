#pragma once

#include <cstdint>
#include <vector>

#include "geometry/vec3.h"

namespace kumiki {

/// For each vertex, the index of the first one at the same position, to within the snap distance.
std::vector<std::uint32_t> weld_vertices(const std::vector<Vec3>& vertices);

}  // namespace kumiki
