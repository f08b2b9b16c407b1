#pragma once

#include <vector>

#include "geometry/vec3.h"

namespace kumiki::sketch {

/// Twice the area of a loop, along the direction in which it turns a screw (Fukui, equation 8).
Vec3 area_vector(const std::vector<Vec3>& corners);

/// Whether a loop winds about a point, as seen along a direction.
bool winds_about(const std::vector<Vec3>& corners, const Vec3& point, const Vec3& direction);

}  // namespace kumiki::sketch
