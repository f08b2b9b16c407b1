#pragma once

#include "geometry/point.h"

namespace kumiki {

/// An exact vector, as the way from one point to another.
struct Offset {
  Point from;
  Point to;
};

Point translated(const Point& point, const Offset& by);

}  // namespace kumiki
