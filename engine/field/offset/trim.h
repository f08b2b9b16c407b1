#pragma once

#include "field/offset/pieces.h"
#include "field/offset/progress.h"

namespace kumiki::field {

struct Trimmed {
  std::vector<Tile> tiles;
  /// Whether two tops met face to face, so that the ball fits a gap exactly.
  bool pinched = false;
};

/// The parts of the tiles that lie in no other piece, and not in the shape.
Trimmed trim(const Pieces& pieces, const Skin& skin, const Ball& ball, const Progress& progress);

}  // namespace kumiki::field
