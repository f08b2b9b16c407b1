#include "model/shapes/wire.h"

#include "geometry/error.h"
#include "model/shapes/limits.h"
#include "model/shapes/weld_vertices.h"

namespace kumiki {

Polyhedron make_wire(const std::vector<Vec3>& points) {
  require_facets_within_limit(static_cast<double>(points.size()));
  Polyhedron wire;
  wire.fill = Polyhedron::Fill::none;
  wire.may_touch_itself = true;
  std::vector<std::uint32_t> corner_of = weld_vertices(points);
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (corner_of[i] == i) {
      corner_of[i] = static_cast<std::uint32_t>(wire.corners.size());
      wire.corners.push_back(points[i]);
    } else {
      corner_of[i] = corner_of[corner_of[i]];
    }
    if (i > 0 && corner_of[i - 1] != corner_of[i]) {
      wire.wires.push_back({corner_of[i - 1], corner_of[i]});
    }
  }
  if (wire.wires.empty()) {
    throw Error("invalid-shape", "its points are all the same; use the shape \"point\"");
  }
  return wire;
}

Polyhedron make_point(const Vec3& at) {
  Polyhedron point;
  point.fill = Polyhedron::Fill::none;
  point.corners = {at};
  return point;
}

}  // namespace kumiki
