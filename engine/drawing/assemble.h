#pragma once

#include <vector>

#include "drawing/arrangement.h"
#include "drawing/reading.h"

namespace kumiki::drawing {

/// The views of an arrangement in model millimetres, as they are drawn: not yet cleaned or snapped.
/// `scales` holds each sheet's millimetres per unit.
std::vector<View> place_views(const Arrangement& arrangement, const std::vector<Survey>& surveys,
                              const std::vector<double>& scales);

/// Every line of the sheets, with the role that the arrangement gives it.
std::vector<SheetLine> describe_sheets(const Arrangement& arrangement,
                                       const std::vector<Survey>& surveys);

/// The views of the arrangement, and then the other outlines that the user may take for views.
std::vector<SheetOutline> describe_outlines(const Arrangement& arrangement,
                                            const std::vector<Survey>& surveys);

}  // namespace kumiki::drawing
