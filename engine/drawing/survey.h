#pragma once

#include <vector>

#include "drawing/corrections.h"
#include "drawing/layout.h"

namespace kumiki::drawing {

/// A sheet with its annotation set aside and its clusters found.
struct Survey {
  Sheet sheet;
  std::vector<Cluster> clusters;
  /// Best first. None where no two clusters line up.
  std::vector<Layout> layouts;
};

/// Surveys a sheet that should hold all the views. Where they do not show at once, it tries again
/// with wider gaps, and without the lines of each pen, which may be construction lines.
Survey survey_sheet(Sheet sheet, const std::vector<LineCorrection>& lines);

/// Surveys a sheet that should hold one view. It looks for no layout.
Survey survey_view(Sheet sheet, const std::vector<LineCorrection>& lines);

}  // namespace kumiki::drawing
