#include "sketch/solid/polygons.h"

#include <cmath>
#include <numbers>

namespace kumiki::sketch {

Vec3 area_vector(const std::vector<Vec3>& corners) {
  Vec3 sum;
  for (std::size_t i = 2; i < corners.size(); ++i) {
    sum = sum + cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
  }
  return sum;
}

bool winds_about(const std::vector<Vec3>& corners, const Vec3& point, const Vec3& direction) {
  double turned = 0;
  for (std::size_t i = 0; i < corners.size(); ++i) {
    const Vec3 a = cross(corners[i] - point, direction);
    const Vec3 b = cross(corners[(i + 1) % corners.size()] - point, direction);
    turned += std::atan2(dot(cross(a, b), direction), dot(a, b));
  }
  return std::abs(turned) > 1.5 * std::numbers::pi;
}

}  // namespace kumiki::sketch
