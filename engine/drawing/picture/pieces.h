#pragma once

#include <vector>

#include "drawing/picture/gauge.h"
#include "drawing/picture/ink.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::picture {

/// A nearly straight stretch of one pen's line, clear of other lines.
struct Piece {
  Trail sections;
  bool thick = false;
};

struct Pieces {
  std::vector<Piece> pieces;
  std::vector<Arrow> arrows;
};

/// Moves the trails onto the straightened sheet, takes the filled arrowheads out of them, and cuts
/// them where they bend or change their pen.
Pieces cut_into_pieces(std::vector<Trail> trails, const Ink& ink, const Gauge& gauge);

}  // namespace kumiki::drawing::picture
