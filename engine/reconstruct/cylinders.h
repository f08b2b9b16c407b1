#pragma once

#include <set>

#include "reconstruct/faceting.h"
#include "reconstruct/figures.h"
#include "reconstruct/flat_sweeps.h"
#include "reconstruct/sheets.h"

namespace kumiki::reconstruct {

/// The arcs of one group, with the corners that all surfaces about their centre share.
struct Hub {
  int axis = 0;
  const ArcGroup* group = nullptr;
  Faceting faceting;
};

/// Puts corners where other strokes meet the arcs, and makes tangent planes touch exactly. Of
/// `silhouettes`, only the ends count, so that they keep the corners of their revolved surface.
Hub make_hub(const Figures& figures, int axis, const ArcGroup& group, const PlaneLevels& planes,
             const std::set<const Stroke*>& silhouettes);

/// Adds the hub's arcs, swept through the part, except those that only `silhouettes` draw.
/// With `trust_gaps`, a whole circle goes only about as deep as the other views show its lines.
/// Without, an arc may stand for a whole circle.
void add_cylinders(const Figures& figures, const Hub& hub,
                   const std::set<const Stroke*>& silhouettes, bool trust_gaps, Sheets& sheets);

/// Adds cylinders whose circle may be a hidden line that was left out: those for which the
/// other views show a pair of lines that mirror each other about the hub.
void add_undrawn_cylinders(const Figures& figures, const Hub& hub, Sheets& sheets);

}  // namespace kumiki::reconstruct
