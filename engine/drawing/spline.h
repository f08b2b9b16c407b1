#pragma once

#include <optional>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

/// A non-uniform rational B-spline. No weights means that all are one.
struct Spline {
  int degree = 3;
  std::vector<Vec2> controls;
  std::vector<double> knots;
  std::vector<double> weights;
};

/// The spline as curves, split where a full-multiplicity knot allows a corner or a change of shape.
/// Nothing where the degree, knots and weights do not fit the control points.
std::optional<std::vector<Stroke>> flattened(const Spline& spline);

/// The Bézier curve with these control points. Precondition: two or more.
Stroke bezier(const std::vector<Vec2>& controls);

/// The natural cubic spline through the points, by chord length. Precondition: two or more.
Stroke interpolated(std::vector<Vec2> points);

}  // namespace kumiki::drawing
