#pragma once

#include <vector>

#include "reconstruct/boundary.h"
#include "reconstruct/intervals.h"
#include "reconstruct/stroke_index.h"

namespace kumiki::reconstruct {

/// A piece of an edge whose projection lies wholly on a stroke, or on none.
struct Trace {
  std::size_t edge = 0;
  Showing showing;
  Vec3 from;
  Vec3 to;
  /// How far its ends may lie from their true places because of facets, in mm.
  double slack = 0;
  /// The part of the stroke that it covers, in mm from the start.
  Interval part;
};

/// How the edges of the cells fall on one view.
struct Traces {
  std::vector<std::vector<Trace>> by_stroke;
  std::vector<Trace> undrawn;
};

Traces trace_edges(const Boundary& boundary, int sight, const StrokeIndex& strokes,
                   double tolerance);

}  // namespace kumiki::reconstruct
