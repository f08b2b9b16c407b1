#pragma once

#include "geometry/surface.h"

/// How far an edge of the cells may lie from the line that stands for it, beyond the tolerance.
namespace kumiki::reconstruct {

/// For a point on the facets of `surface`, in mm. It is zero where the point is on the surface.
double facet_slack(const Surface& surface, const Vec3& point);

/// For an edge in which another surface cuts `surface`, in mm. Unless that edge is straight or a
/// circle, a drawing has only a few lines, arcs or spline spans for it.
double cut_slack(const Surface& surface, const Vec3& from, const Vec3& to);

}  // namespace kumiki::reconstruct
