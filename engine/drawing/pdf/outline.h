#pragma once

#include <vector>

#include "drawing/pdf/page.h"
#include "drawing/stroke.h"

namespace kumiki::drawing::pdf {

/// The strokes from one move of the pen to the next.
using Subpath = std::vector<Stroke>;

/// A path's strokes on the sheet, whose y is the negative of the page's. PDF has no arcs, so Bézier
/// curves and runs of short segments that follow a circle become one.
std::vector<Subpath> outline_of(const Path& path);

}  // namespace kumiki::drawing::pdf
