#pragma once

#include <vector>

#include "geometry/tolerance.h"
#include "model/shapes/polygon.h"

namespace kumiki {

/// Where one face's edge runs along several edges of its neighbours, gives it their vertices.
void mend_t_junctions(const std::vector<Vec3>& vertices, std::vector<Polygon>& faces,
                      double within = kSnapDistance);

}  // namespace kumiki
