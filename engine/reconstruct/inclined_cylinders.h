#pragma once

#include <set>
#include <vector>

#include "reconstruct/figures.h"
#include "reconstruct/sheets.h"

namespace kumiki::reconstruct {

/// A cylinder whose axis is square to one line of sight, and to no other.
struct InclinedCylinder {
  int sight = 0;
  /// Its axis in that view, over the length that its silhouettes have.
  Slope axis;
  /// Half the distance between those silhouettes.
  double radius = 0;
  /// Where it lies along the line of sight.
  Interval depth;
  std::vector<const Stroke*> silhouettes;
};

/// The evidence is two parallel slopes, and in another view curves that span the same width.
std::vector<InclinedCylinder> find_inclined_cylinders(const Figures& figures);

void add_inclined_cylinder(const InclinedCylinder& cylinder, double overshoot, Sheets& sheets);

}  // namespace kumiki::reconstruct
