#pragma once

#include "field/offset/pieces.h"

namespace kumiki::field {

/// Sews trimmed tiles into a skin, with one facet for neighbours in one plane. It is closed
/// whatever rounding has done to them: a crack that welding cannot shut is spanned by risers.
Skin stitch(const std::vector<Tile>& tiles, Pieces pieces, const Ball& ball);

}  // namespace kumiki::field
