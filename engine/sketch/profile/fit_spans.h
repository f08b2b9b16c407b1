#pragma once

#include <vector>

#include "model/shapes/outline.h"
#include "sketch/span.h"

namespace kumiki::sketch {

/// Lines and arcs, end to end, that pass within `slack` of all points of a traced curve.
std::vector<Span> fit_spans(const std::vector<Vec3>& points, double slack);

/// Makes a circle of each loop whose arcs all but lie on one, as those of Bézier curves do.
Profile with_true_circles(Profile profile);

}  // namespace kumiki::sketch
