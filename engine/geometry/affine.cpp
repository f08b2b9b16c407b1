#include "geometry/affine.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace kumiki {

Affine then(const Affine& first, const Affine& second) {
  return {{second.direction(first.columns[0]), second.direction(first.columns[1]),
           second.direction(first.columns[2])},
          second.point(first.shift)};
}

Affine inverse(const Affine& map) {
  const double determinant = map.determinant();
  Affine result;
  for (int row = 0; row < 3; ++row) {
    const Vec3 cofactors = cross(map.columns[(row + 1) % 3], map.columns[(row + 2) % 3]);
    for (int column = 0; column < 3; ++column) {
      result.columns[column][row] = cofactors[column] / determinant;
    }
  }
  result.shift = -result.direction(map.shift);
  return result;
}

Affine translation(const Vec3& by) {
  Affine map;
  map.shift = by;
  return map;
}

Affine scaling(const Vec3& factors) {
  Affine map;
  for (int axis = 0; axis < 3; ++axis) map.columns[axis][axis] = factors[axis];
  return map;
}

Affine rotation(const Vec3& degrees) {
  Affine total;
  for (int axis = 0; axis < 3; ++axis) {
    const Vec3 turn = unit_circle(degrees[axis]);
    const int u = (axis + 1) % 3;
    const int v = (axis + 2) % 3;
    Affine step;
    step.columns[u] = unit_axis(u) * turn.x + unit_axis(v) * turn.y;
    step.columns[v] = unit_axis(v) * turn.x - unit_axis(u) * turn.y;
    total = then(total, step);
  }
  return total;
}

Affine reflection(const Vec3& normal) {
  const Vec3 n = normal / max_norm(normal);
  Affine map;
  for (int axis = 0; axis < 3; ++axis) {
    map.columns[axis] = unit_axis(axis) - n * (2 * n[axis] / dot(n, n));
  }
  return map;
}

Vec3 unit_circle(double degrees) {
  const double rest = std::remainder(degrees, 90.0);
  const double radians = std::abs(rest) * std::numbers::pi / 180;
  const double sine = std::abs(rest) == 45 ? std::cos(radians) : std::sin(radians);
  Vec3 point{std::cos(radians), rest < 0 ? -sine : sine, 0};
  const long quarters = std::lround(std::fmod(degrees - rest, 360.0) / 90);
  for (long turn = 0; turn < (quarters + 4) % 4; ++turn) point = {0 - point.y, point.x, 0};
  return point;
}

}  // namespace kumiki
