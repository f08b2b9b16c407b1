#pragma once

#include "geometry/translate.h"
#include "model/door/loose_corner.h"
#include "topology/euler/cell.h"

/// From positions in floating point to what they mean, to within the weld distance.
namespace kumiki::euler {

/// Throws `out-of-range` if a coordinate is not finite or lies beyond `kMaxCoordinate`.
void require_in_range(const Vec3& position);

/// A corner at the grid point of `position`, free to slide.
LooseCorner loose_at(const Vec3& position);

/// A cell, which may be air, and an exact point in it.
struct Place {
  Cell cell;
  Point point;
};

/// The cell of the lowest dimension that the point all but lies in, and the point slid into it.
Place place_of(const Complex& complex, const Point& point);

/// The exact vector of an edge that `vector` all but equals; failing that, one exactly parallel to
/// an edge that it all but runs along. Unset if there is none. Parallelograms thus stay flat.
Offset offset_like_an_edge(const Complex& complex, const Vec3& vector);

}  // namespace kumiki::euler
