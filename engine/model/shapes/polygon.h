#pragma once

#include <cstdint>
#include <vector>

#include "geometry/vec3.h"

namespace kumiki {

/// A closed loop of indices into a list of vertices.
using Polygon = std::vector<std::uint32_t>;

/// Normal to the polygon, and as long as twice its area.
Vec3 area_vector(const std::vector<Vec3>& vertices, const Polygon& polygon);

/// Zero if the polygon lies on one line.
Vec3 unit_normal(const std::vector<Vec3>& vertices, const Polygon& polygon);

/// The polygon itself if it is flat to within the snap distance, or else triangles that span it.
std::vector<Polygon> flat_pieces(const std::vector<Vec3>& vertices, const Polygon& polygon);

}  // namespace kumiki
