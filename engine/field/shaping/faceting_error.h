#pragma once

#include "field/skin/skin.h"

namespace kumiki::field {

/// How a skin's facets differ from their true surfaces. Coarse polygons count as meant.
struct FacetingError {
  /// The volume that they enclose too much, in faces that a ball made and in the others.
  double rolled = 0;
  double inherited = 0;
  /// The mean and the greatest distance over the latter, in mm. The mean is positive outward.
  double mean = 0;
  double deepest = 0;
  /// The areas whose true surfaces are unknown, of the same two origins.
  double free_form_area = 0;
  double distorted_area = 0;
};

FacetingError faceting_error(const Skin& skin);

/// The triangle's mean distance from its true surface, and the greatest; positive outward. Zero
/// for a flat face or a coarse polygon.
struct Sag {
  double mean = 0;
  double deepest = 0;
};
Sag sag_of(const Skin& skin, const Skin::Triangle& triangle);

/// 1 if the material lies inside the triangle's curved surface, and -1 if outside. Zero for a flat
/// face or a coarse polygon.
int curvature_sign(const Skin& skin, const Skin::Triangle& triangle);

}  // namespace kumiki::field
