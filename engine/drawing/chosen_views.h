#pragma once

#include <vector>

#include "drawing/arrangement.h"
#include "drawing/corrections.h"

namespace kumiki::drawing {

/// The ways in which the views that the user chose may be turned on their sheets, upright first.
/// Adds a cluster for each to its survey. Throws `bad-drawing` where an area holds no edges or the
/// views differ in size, and `one-view` where all look along one axis.
std::vector<Arrangement> arrange_chosen(const std::vector<ViewCorrection>& views,
                                        const std::vector<double>& scales,
                                        std::vector<Survey>& surveys);

}  // namespace kumiki::drawing
