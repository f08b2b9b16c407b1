#pragma once

#include <cstdint>
#include <vector>

#include "geometry/plane.h"
#include "geometry/point.h"
#include "geometry/triangulate.h"

namespace kumiki {

/// A facet, or a triangle of one that could not stay flat. Its corners lie on its plane exactly.
struct ExactPolygon {
  Plane plane;
  std::vector<Segment> segments;
  std::uint32_t facet = 0;
};

/// A primitive past the door. Its polygons are as closed as its facets were.
struct ExactShape {
  std::vector<Point> corners;
  std::vector<Segment> edges;  ///< Of facets and wires, once each; no diagonals of bent facets.
  std::vector<ExactPolygon> polygons;
};

}  // namespace kumiki
