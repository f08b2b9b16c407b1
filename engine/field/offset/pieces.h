#pragma once

#include <map>
#include <optional>
#include <vector>

#include "field/offset/ball.h"
#include "field/offset/ring.h"

namespace kumiki::field {

/// The space that one face, edge or corner claims when a shape grows. It is convex.
struct Piece {
  /// Its walls, and then its tops, which touch the ball.
  std::vector<HalfSpace> planes;
  std::size_t walls = 0;
  /// Holds its crust: the part that is a whole radius or more from the shape.
  Box crust;
};

/// A part of a piece's boundary that may show.
struct Tile {
  Ring ring;
  std::uint32_t facet = 0;
  std::uint32_t piece = 0;
};

/// With the shape itself, the pieces hold all that lies within the radius of it: a prism on each
/// face, a wedge on each convex edge, and a cone on each convex corner.
class Pieces {
 public:
  /// Starts with the skin's own facets and patches, moved by the radius and at the same indices.
  Pieces(const Skin& skin, double radius);

  std::uint32_t add_facet(const HalfSpace& plane, std::uint32_t patch, bool riser = false);

  /// The patch of a new curved face. Without a surface, it is free-form.
  std::uint32_t rolled_patch(const std::optional<Surface>& surface);

  /// Adds a tile to the last piece.
  void add_tile(Ring ring, std::uint32_t facet);

  std::vector<Piece> solids;
  std::vector<Tile> tiles;
  std::vector<Skin::Facet> facets;
  std::vector<Skin::Patch> patches;

 private:
  /// Patches by a number that equal surfaces nearly share.
  std::multimap<double, std::uint32_t> rolled_;
};

Pieces pieces_of(const Skin& skin, const Ball& ball);

}  // namespace kumiki::field
