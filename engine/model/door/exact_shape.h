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
  std::uint32_t flat = 0;  ///< As `Source::flat`.
};

/// An edge of a facet or a wire, or a piece of one that was led through a contact.
struct ExactEdge {
  Segment ends;
  std::uint32_t part = 0;
};

/// A primitive past the door. Its polygons are as closed as its facets were.
struct ExactShape {
  std::vector<Point> corners;
  std::size_t own_corners = 0;   ///< The rest are points of contact.
  std::vector<ExactEdge> edges;  ///< Once each; no diagonals of bent facets.
  std::vector<ExactPolygon> polygons;
};

}  // namespace kumiki
