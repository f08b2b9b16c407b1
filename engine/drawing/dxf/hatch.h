#pragma once

#include <vector>

#include "drawing/dxf/records.h"
#include "drawing/stroke.h"

namespace kumiki::drawing::dxf {

/// The boundary of a HATCH, in its object coordinates.
std::vector<Stroke> hatch_boundary(const Record& hatch);

}  // namespace kumiki::drawing::dxf
