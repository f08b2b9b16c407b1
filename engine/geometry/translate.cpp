#include "geometry/translate.h"

#include <utility>

#include "geometry/exact.h"

namespace kumiki {

Point translated(const Point& point, const Offset& by) {
  const Exact& p = point.exact();
  const Exact& from = by.from.exact();
  const Exact& to = by.to.exact();
  const auto coordinate_plane = [&](int axis) {
    Exact plane;
    plane[axis] = p[3] * from[3] * to[3];
    plane[3] = (from[axis] * to[3] - to[axis] * from[3]) * p[3] - p[axis] * from[3] * to[3];
    return Plane(std::move(plane));
  };
  return {coordinate_plane(0), coordinate_plane(1), coordinate_plane(2)};
}

}  // namespace kumiki
