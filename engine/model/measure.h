#pragma once

#include "geometry/box.h"
#include "model/selection.h"
#include "topology/complex.h"

namespace kumiki {

/// Of the facets, in mm. A sheet's area counts once. `bounds` is empty for an empty shape.
struct Measures {
  double volume = 0;
  double area = 0;
  Box bounds;
  Vec3 centroid;  ///< Of the volume, if there is any.
};

Measures measure(const Complex& complex, const Selection& selection);

double area_of(const Complex& complex, Face face);

/// The size of one bounded volume, in mm³.
double size_of(const Complex& complex, Volume volume);

}  // namespace kumiki
