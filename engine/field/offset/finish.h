#pragma once

#include "field/offset/ball.h"
#include "field/skin/skin.h"

namespace kumiki::field {

/// Without the connected parts that are thinner than this on average.
Skin without_films(Skin skin, double thickness);

/// Drops the closed surfaces that hold next to nothing, gives each triangle that has left its
/// facet's plane a facet of its own, and drops what is then unused.
Skin finished(Skin skin, const Ball& ball);

}  // namespace kumiki::field
