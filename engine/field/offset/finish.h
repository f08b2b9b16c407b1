#pragma once

#include "field/offset/ball.h"
#include "field/skin/skin.h"

namespace kumiki::field {

/// Without the connected parts that are thinner than this on average.
Skin without_films(Skin skin, double thickness);

/// Without films as thin as the weld distance, or the specks that ridges cut off the tip of a cusp.
Skin without_specks(Skin skin, const Ball& ball);

/// Drops specks, gives each triangle that has left its
/// facet's plane a facet of its own, and drops what is then unused.
Skin finished(Skin skin, const Ball& ball);

}  // namespace kumiki::field
