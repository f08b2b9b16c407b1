#pragma once

#include "field/offset/wedges.h"

namespace kumiki::field {

/// Adds a piece for each corner that is the nearest part of the shape in some directions, and
/// returns its index for each position.
std::vector<std::optional<std::uint32_t>> add_cones(Pieces& pieces, const Skin& skin,
                                                    const std::vector<Wedge>& wedges,
                                                    const Ball& ball);

}  // namespace kumiki::field
