#pragma once

#include <optional>

#include "geometry/surface.h"

/// What becomes of true surfaces under an offset.
namespace kumiki::field {

/// How far a point lies from a curved surface, positive on the side that `normal_at` points to.
/// After an uneven scale it is right to first order.
double height_above(const Surface& surface, const Vec3& point);

/// The surface at a signed distance from a curved one. Nothing if it is of no known kind.
std::optional<Surface> parallel_surface(const Surface& surface, double distance);

/// One of the two faces at an edge.
struct Flank {
  const Surface& surface;
  Vec3 normal;  ///< Of its facet.
};

/// The surface of a ball that rolls along the true edge which a segment stands for: a cylinder or
/// a torus. Nothing if that edge is neither a line nor a circle.
std::optional<Surface> pipe_surface(const Vec3& from, const Vec3& to, const Flank& left,
                                    const Flank& right, double radius);

}  // namespace kumiki::field
