#pragma once

#include "sketch/sketch.h"

namespace kumiki::sketch {

/// The sketch without the stretch of a curve that is nearest to a place, from where one other curve
/// meets it to where the next does. The new ends stay on those curves.
Sketch trimmed(Sketch sketch, int curve, const Vec3& near);

}  // namespace kumiki::sketch
