#pragma once

#include "reconstruct/figures.h"
#include "reconstruct/sheets.h"

namespace kumiki::reconstruct {

/// Adds the planes that no view sees edge-on. Each is spanned by edges of the candidate wireframe
/// (Masuda 6.6.1): segments whose projections are drawn in every view.
/// Curves may close a face between ends that lie on a curve in `curved_views` of the three views.
/// Returns false if there were too many, so that some are left out.
bool add_oblique_planes(const Figures& figures, int curved_views, Sheets& sheets);

}  // namespace kumiki::reconstruct
