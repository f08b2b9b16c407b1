#pragma once

#include "field/offset/progress.h"
#include "field/skin/skin.h"

namespace kumiki::field {

struct Grown {
  Skin skin;
  /// Whether the ball fitted some gap exactly. Such a gap is shut.
  bool pinched = false;
};

/// How far a grown face may lie from the true one. A corner among planes a step apart stands off
/// the ball by radius · step² ÷ 4, and healing may move it by half of that again.
inline double deviation(double radius, double step) { return radius * step * step * 3 / 8; }

/// The distance below which `grow` takes two positions for one, in mm.
double weld_distance(const Skin& skin, double radius);

/// The points within `distance` of a shape; if that is negative, those at least so deep in it.
/// Rounded faces are planes that touch the true ones, at most `step` radians apart. Flat faces move
/// as they are.
Grown grow(const Skin& skin, double distance, double step, const Progress& progress = {});

}  // namespace kumiki::field
