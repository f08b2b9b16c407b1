#pragma once

#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

/// The coordinates that a view names along one of its axes, in ascending order.
struct Levels {
  /// Those of the lines across the axis and of the extremes of arcs. Where hidden lines are drawn,
  /// each of them shows in the neighbouring view too.
  std::vector<double> firm;
  /// Those, and the ends and centres of all strokes.
  std::vector<double> all;
};

Levels levels_of(const std::vector<Stroke>& strokes, int axis);

/// Whether a segment keeps one coordinate on `axis`, to within `slack`.
bool lies_across(const Stroke& stroke, int axis, double slack);

/// Whether an arc reaches its circle's extreme on the `side` (-1 or 1) of `axis`, or comes within
/// the length `slack` of it.
bool reaches_extreme(const Stroke& arc, int axis, int side, double slack);

/// The distance from `value` to the nearest of the sorted `levels`, with its sign.
double step_to_nearest(const std::vector<double>& levels, double value);

/// The share of the two views' firm levels that the other view names, once `b` is moved by `shift`.
double agreement(const Levels& a, const Levels& b, double shift, double tolerance);

}  // namespace kumiki::drawing
