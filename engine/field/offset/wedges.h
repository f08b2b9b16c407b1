#pragma once

#include <array>
#include <optional>

#include "field/offset/pieces.h"
#include "field/skin/sides.h"

namespace kumiki::field {

/// The directions in which a convex edge is the nearest part of the shape.
struct Wedge {
  std::array<std::uint32_t, 2> ends;
  Vec3 along;
  /// Facets of the pieces, in even steps about `along`, from one face's to the other's.
  std::vector<std::uint32_t> facets;
};

/// Those of all convex edges and wires. Their new facets are added to `pieces`.
std::vector<Wedge> wedges_of(Pieces& pieces, const Skin& skin, const Sides& sides,
                             const Ball& ball);

/// `cones` holds the piece on each corner that has one.
void add_wedge(Pieces& pieces, const Skin& skin, const Wedge& wedge,
               const std::vector<std::optional<std::uint32_t>>& cones, const Ball& ball);

}  // namespace kumiki::field
