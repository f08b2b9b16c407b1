#pragma once

#include <string>

#include "exchange/skin/skin.h"

namespace kumiki::exchange {

/// JSON text of `{ vertices, faces }`, from which the edge-based tables are made. A face is a list
/// of loops, the outer one first, and a loop is a list of [vertex, edge]: its corners, each with
/// the number of the edge that leaves it. Throws `not-manifold` unless the skin is all solids.
std::string edge_uses(const brep::Skin& skin);

}  // namespace kumiki::exchange
