#pragma once

#include <vector>

#include "drawing/picture/course.h"
#include "drawing/picture/pieces.h"

namespace kumiki::drawing::picture {

/// A straight line or a circle, with the pieces that lie on it: the dashes of a hidden line, or the
/// stretches of an edge between the lines that cross it.
struct Track {
  Course course;
  std::vector<Piece> pieces;

  [[nodiscard]] Trail sections() const;
};

/// Grows a line and a circle from each piece, and keeps those that explain the most. A line that
/// fits an axis of the sheet follows it exactly. Each piece is on one track at most.
std::vector<Track> find_tracks(const std::vector<Piece>& pieces, const Gauge& gauge);

}  // namespace kumiki::drawing::picture
