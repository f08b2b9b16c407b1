#pragma once

#include <memory>

#include "document/node.h"
#include "model/polyhedron.h"

namespace kumiki {

/// A primitive with what its groups hand down to it: all that decides its geometry.
struct PlacedShape {
  static constexpr int kDefaultSegments = 48;

  std::shared_ptr<const Entry> entry;
  Affine placement;
  int segments = kDefaultSegments;
};

/// Places `node` within `group`. The default `PlacedShape` stands for the top level.
PlacedShape place(const Node& node, const PlacedShape& group);

/// Whether merging one would give the same as merging the other.
bool same_geometry(const PlacedShape& a, const PlacedShape& b);

/// The facets, in the shape's own coordinates. Throws, naming the primitive, if they cannot be
/// made or would be placed out of range.
Polyhedron make_facets(const PlacedShape& shape);

}  // namespace kumiki
