#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "geometry/surface.h"
#include "geometry/vec3.h"

namespace kumiki {

/// A flat part of a primitive's surface.
struct Facet {
  /// Closed loops of corner indices, flat to within the weld distance. Under `Fill::positive`
  /// they keep the facet on their left when seen from outside, so holes run clockwise.
  std::vector<std::vector<std::uint32_t>> loops;
  /// Index into `Polyhedron::surfaces`.
  std::uint32_t surface = 0;
  /// Of the primitive's face that it is part of, as "top" or "side-2". It outlasts any resizing.
  std::string name{};
};

/// A primitive as it arrives at the kernel's door: in floating point, in its own coordinates.
/// Facets may cross and overlap each other. A corner that nothing uses is a lone vertex.
struct Polyhedron {
  /// Which points the facets enclose. A solid's facets must be closed.
  enum class Fill {
    none,      ///< Sheets, wires and points. A facet's loops are filled even-odd.
    positive,  ///< Those of positive winding number.
    even_odd,  ///< Those of odd winding number. The direction of loops does not matter.
  };

  Fill fill = Fill::positive;
  std::vector<Vec3> corners;
  std::vector<Facet> facets;
  std::vector<std::array<std::uint32_t, 2>> wires;
  /// Facets of one curved surface share an entry. The first is the plane unless replaced.
  std::vector<Surface> surfaces{Surface{}};
  /// Whether the corners are a profile's, turned about Z. The door then keeps them on their
  /// meridians.
  bool revolved = false;
  /// If set, the door looks for its contacts with itself, and keeps them.
  bool may_touch_itself = false;
};

/// Joins neighbouring facets that lie in one plane and on one surface, and drops the corners that
/// no facet then uses. A face that arrives in triangles thus gets one exact plane.
/// Precondition: there are no wires.
Polyhedron join_flat_facets(const Polyhedron& polyhedron);

}  // namespace kumiki
