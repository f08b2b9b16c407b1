#pragma once

#include <cstdint>
#include <vector>

#include "geometry/triangulate.h"
#include "model/door/loose_corner.h"

namespace kumiki {

/// A facet on its way through the door.
struct LooseFacet {
  /// `used` lists its corners, as indices into `all`, in any order and perhaps more than once.
  LooseFacet(std::vector<Segment> outline, std::vector<std::uint32_t> used,
             const std::vector<Point>& all, bool even_odd);

  std::vector<Segment> segments;
  std::vector<std::uint32_t> corners;
  std::vector<Vec3> positions;  ///< Of `corners`, as snapped.
  Vec3 normal;                  ///< Either way. Zero if the facet has no area.
  std::vector<Point> anchors;   ///< Points of the model that it should pass through.
  bool even_odd;        ///< Whether it is filled where it winds an odd number of times, not any.
  bool curved = false;  ///< Whether it stands for a part of a curved surface.
  Plane plane;          ///< Set once all its corners are held to it.
};

/// Holds all the facet's corners to a plane, or none if one cannot get there.
bool lay_on(LooseFacet& facet, std::vector<LooseCorner>& corners, const Plane& plane);

/// Finds a plane through the corners that cannot slide, and through the anchors if it can.
/// `familiar`, which may be unset, is tried first. A facet that cannot stay flat is left without.
void settle(LooseFacet& facet, std::vector<LooseCorner>& corners, const Plane& familiar);

}  // namespace kumiki
