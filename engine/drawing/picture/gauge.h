#pragma once

#include <vector>

#include "drawing/picture/sections.h"

namespace kumiki::drawing::picture {

/// What the straight lines of a picture tell of the whole. Lengths are in pixels.
struct Gauge {
  /// The widths of the two pens. They are equal where there is only one.
  double thin = 0;
  double thick = 0;
  /// How far sections may scatter about the line that they belong to, as a root mean square.
  double scatter = 0;
  /// From the bitmap to a sheet whose y points up, and whose lines follow its axes.
  Map2 straighten;

  [[nodiscard]] bool has_two_pens() const { return thin < thick; }
  [[nodiscard]] bool is_thick(double width) const {
    return !has_two_pens() || width > (thin + thick) / 2;
  }
  /// No gap in a dashed line is longer.
  [[nodiscard]] double widest_gap() const { return 8 * thick + 6; }
  [[nodiscard]] double largest_letter() const { return 16 * thick + 10; }
  /// The scatter allowed about a line of this length. Paper and scanners bend long ones.
  [[nodiscard]] double scatter_over(double length) const { return scatter + 4e-4 * length; }
};

/// Throws `not-a-drawing` unless there are straight lines in two directions at right angles.
Gauge take_gauge(const std::vector<Trail>& trails, Vec2 picture_size, bool stepped);

/// Cuts a trail into stretches that are straight to within the gauge's scatter.
std::vector<Trail> straight_stretches(const Trail& trail, const Gauge& gauge);

}  // namespace kumiki::drawing::picture
