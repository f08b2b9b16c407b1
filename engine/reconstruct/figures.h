#pragma once

#include <array>
#include <map>
#include <vector>

#include "drawing/reading.h"
#include "geometry/box.h"
#include "reconstruct/axes.h"
#include "reconstruct/intervals.h"
#include "reconstruct/key_near.h"

namespace kumiki::reconstruct {

/// An oblique straight line, and the parts of it that are drawn.
struct Slope {
  Vec2 origin;
  Vec2 along;  ///< Of length one.
  Intervals drawn;

  [[nodiscard]] Vec2 at(double place) const { return origin + along * place; }
  [[nodiscard]] double place_of(Vec2 point) const { return dot(point - origin, along); }
  [[nodiscard]] double offset_of(Vec2 point) const { return cross(along, point - origin); }
};

/// Arcs about one centre.
struct ArcGroup {
  Vec2 centre;
  /// By radius: the drawn angles, within [0, 2π].
  std::map<double, Intervals> arcs;
};

/// All that is drawn along one axis, from either side, sorted by the kind of line.
struct Figure {
  std::vector<Stroke> strokes;
  std::vector<Vec2> junctions;
  /// `levels[slot][value]`: the drawn parts of the line on which that coordinate has that value.
  std::array<std::map<double, Intervals>, 2> levels;
  std::vector<Slope> slopes;
  /// With the circles that are not drawn, but which the other views suggest.
  std::vector<ArcGroup> arc_groups;
  std::vector<Stroke> centre_lines;
  /// Whether it has dashed lines and is no section, so that no edge should be missing from it.
  bool complete = false;
  bool section = false;
  /// As in `ViewAxes`, of the first of its views.
  int sight_sign = 1;
  std::vector<drawing::Slice> cut;

  [[nodiscard]] bool drawn() const { return !strokes.empty(); }
};

/// The evidence from which candidate surfaces are made.
struct Figures {
  std::array<Figure, 3> along;
  Box bounds;
  /// How far a line may lie from its true place, in mm.
  double tolerance = 0;
  /// How far a sheet reaches past its face, so that cells close in spite of rounding and facets.
  double overshoot = 0;
  /// Whether a line in one view suggests no surface where a corner in another accounts for it.
  bool frugal = false;

  /// Where the view along `sight` draws the line on which the model's `axis` has this value.
  [[nodiscard]] const Intervals& level(int sight, int axis, double value) const;
  /// Whether the section along `sight` cuts through the line along `axis` at this point, as far as
  /// is known.
  [[nodiscard]] bool is_cut_through(int sight, int axis, Vec2 point) const;
  [[nodiscard]] bool is_cut_through(int axis, Vec2 point) const;
  [[nodiscard]] Interval extent(int axis) const { return {bounds.low[axis], bounds.high[axis]}; }
};

Figures figures_of(const drawing::Reading& reading);

bool has_dashes(const drawing::View& view);

/// Adds an arc to the group about its centre, or to a new one.
void add_arc(std::vector<ArcGroup>& groups, const Stroke& arc, double tolerance);

/// The reading's tolerance, raised to what the few digits in a file allow.
double tolerance_of(const drawing::Reading& reading);

/// The angles of an arc, cut in two where it passes the angle zero.
Intervals angles_of(const Stroke& arc);

}  // namespace kumiki::reconstruct
