#pragma once

#include "field/skin/skin.h"

namespace kumiki::field {

/// How a skin's facets differ from their true surfaces. Coarse polygons count as meant.
struct FacetingError {
  /// The volume that they enclose too much, through the ball's planes and through the operand's
  /// facets.
  double rolled = 0;
  double inherited = 0;
  /// The mean and the greatest distance over the faces that no ball made, in mm. The mean is
  /// positive outward.
  double mean = 0;
  double deepest = 0;
  /// The areas whose true surfaces are unknown: those that a ball made, and the others.
  double free_form_area = 0;
  double distorted_area = 0;
};

/// How far planes a step apart stand off a cylinder, on average.
inline double mean_rise(double radius, double step) { return radius * step * step / 24; }

/// `step` is the angle between the planes of the faces that a ball made, if there are any.
FacetingError faceting_error(const Skin& skin, double step = 0);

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
