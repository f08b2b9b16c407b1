#pragma once

#include <memory>

#include "document/node.h"
#include "model/polyhedron.h"

namespace kumiki {

/// What came of deriving a shape from its members.
struct Derived {
  Polyhedron facets;
  /// What the user should know, each about this primitive or one within it.
  struct Warning {
    std::string id;
    std::string code;
    std::string message;
  };
  std::vector<Warning> warnings;
};

/// A primitive with what its groups hand down to it: all that decides its geometry.
struct PlacedShape {
  static constexpr int kDefaultSegments = 48;

  std::shared_ptr<const Entry> entry;
  Affine placement;
  int segments = kDefaultSegments;
  /// By how much a derived shape that holds it multiplies the sides of its circles.
  double refinement = 1;
  /// Of a derived shape: its members, and its facets once they have been worked out.
  std::shared_ptr<const Nodes> members{};
  std::shared_ptr<const Derived> derived{};
};

/// Places `node` within `group`. The default `PlacedShape` stands for the top level.
PlacedShape place(const Node& node, const PlacedShape& group);

/// Whether they have the same facets, wherever these are placed.
bool same_facets(const PlacedShape& a, const PlacedShape& b);

/// Whether merging one would give the same as merging the other.
bool same_geometry(const PlacedShape& a, const PlacedShape& b);

/// Whether its circles have so few sides that they are meant as polygons.
bool has_polygons(const PlacedShape& shape);

/// The facets, in the shape's own coordinates. Throws, naming the primitive, if they cannot be
/// made or would be placed out of range. Precondition: a derived shape has been worked out.
Polyhedron make_facets(const PlacedShape& shape);

}  // namespace kumiki
