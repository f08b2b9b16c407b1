#pragma once

#include "exchange/brep/boundary.h"

namespace kumiki::brep {

/// Whether a point of a curved face's surface lies on the face, as far as its facets tell.
bool covers(const BoundaryFace& face, const Skin& skin, const Vec3& point);

}  // namespace kumiki::brep
