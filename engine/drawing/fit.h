#pragma once

#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

/// The segment or arc that a curve follows, or else the stroke itself. A curve may stray from a
/// segment by `slack`, on top of what rounding explains.
Stroke simplest(const Stroke& stroke, double slack);

/// The arc from `from` to `to` whose included angle is 4 atan(bulge), or a segment for no bulge.
Stroke bulged(Vec2 from, Vec2 to, double bulge);

/// The points centre + major cos t + minor sin t, for t from `start` through `sweep`.
Stroke ellipse(Vec2 centre, Vec2 major, Vec2 minor, double start, double sweep);

}  // namespace kumiki::drawing
