#pragma once

#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

/// Gives each hatched section its `cut`: where the cutting plane crosses the lines of another view
/// at the walls that the hatching ends on. The plane may step from one bore to the next, and may
/// open only half of the view. A section that is broken out along a freehand line gets no cut,
/// and loses that line.
/// Precondition: the views are reconciled.
void locate_cuts(std::vector<View>& views, double tolerance);

}  // namespace kumiki::drawing
