#pragma once

#include <set>

#include "reconstruct/figures.h"
#include "reconstruct/sheets.h"

namespace kumiki::reconstruct {

/// The coordinates, along each axis, of the planes that are normal to it.
using PlaneLevels = std::array<std::set<double>, 3>;

/// Whether a whole circle reaches just this far along `axis`, so that a line there is its
/// silhouette.
bool is_flank_of_circle(const Figures& figures, int axis, double level);

/// Whether the figures are frugal, and the view along `sight` has a junction or the flank of an arc
/// at this value of `axis`.
bool is_accounted_for(const Figures& figures, int sight, int axis, double level);

/// Adds the planes normal to an axis. Two views see each edge-on, so a face lies within what both
/// draw of it. With `trust_gaps` false, a line in one view is enough.
PlaneLevels add_level_planes(const Figures& figures, bool trust_gaps, Sheets& sheets);

/// Adds a floor, near the far side, for each view whose depths no view shows by hidden lines.
void add_guessed_planes(const Figures& figures, const PlaneLevels& planes, Sheets& sheets);

/// Adds each slope, swept through the part, unless only `silhouettes` are drawn on it.
void add_sloping_planes(const Figures& figures, const std::set<const Stroke*>& silhouettes,
                        Sheets& sheets);

}  // namespace kumiki::reconstruct
