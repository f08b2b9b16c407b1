#pragma once

#include <vector>

#include "drawing/picture/line.h"

namespace kumiki::drawing::picture {

/// Drops the short tracks that lie in the ink of longer ones, where lines run together.
void drop_crumbs(std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge);

/// Makes one arc of two short tracks that lie on a circle with ink all the way between them. A flat
/// arc that touches a line, as on a nut, is clear of it only near its ends.
void join_bows(std::vector<Track>& tracks, const Ink& ink, const Gauge& gauge);

/// Gives circles the centre of a better known one, where their sections allow it. Two that then
/// have one radius become one track.
void make_concentric(std::vector<Track>& tracks, const Gauge& gauge);

/// Fits each arc again so that it touches the lines that it runs into.
void make_tangent(std::vector<Track>& tracks, const std::vector<Line>& lines, const Gauge& gauge);

}  // namespace kumiki::drawing::picture
