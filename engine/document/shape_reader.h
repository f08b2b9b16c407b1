#pragma once

#include <functional>

#include "document/field.h"
#include "model/polyhedron.h"

namespace kumiki {

/// Makes a shape whose keys have been read and checked.
using ShapeMaker = std::function<Polyhedron(int segments)>;

/// One value of the key `shape`.
struct ShapeKind {
  std::string_view name;
  /// The keys that belong to this shape.
  Words keys;
  /// Null for a group, which has no geometry of its own.
  ShapeMaker (*read)(const Field& primitive);
};

const ShapeKind& read_shape_kind(const Field& shape);

}  // namespace kumiki
