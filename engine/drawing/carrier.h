#pragma once

#include <cstddef>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

/// A stretch of a carrier between two positions, with the drawn points at which it ends.
struct Stretch {
  double low = 0;
  double high = 0;
  Vec2 from;
  Vec2 to;
  std::size_t stroke = 0;

  [[nodiscard]] double length() const { return high - low; }
};

/// The whole line or circle on which some strokes lie. Positions are lengths along it.
struct Carrier {
  /// The longest of the strokes.
  Stroke model;
  /// One for each stroke, in ascending order. Those of a circle start within its first turn.
  std::vector<Stretch> stretches;

  /// The length of a circle; 0 for a line.
  [[nodiscard]] double period() const;
  [[nodiscard]] Stroke stroke_over(const Stretch& stretch, bool hidden) const;
};

/// Groups the segments and arcs that lie on one line or circle to within `slack`, and follow one
/// another with gaps of no more than `reach`. Curves are left out.
std::vector<Carrier> find_carriers(const std::vector<Stroke>& strokes, double slack, double reach);

}  // namespace kumiki::drawing
