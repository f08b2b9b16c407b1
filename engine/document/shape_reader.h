#pragma once

#include <functional>

#include "document/field.h"
#include "field/shaping/shaping.h"
#include "model/polyhedron.h"
#include "model/shapes/outline.h"

namespace kumiki {

/// Makes a shape whose keys have been read and checked.
using ShapeMaker = std::function<Polyhedron(int segments)>;

/// One value of the key `shape`.
struct ShapeKind {
  std::string_view name;
  /// The keys that belong to this shape.
  Words keys;
  /// Null for a shape with members.
  ShapeMaker (*read)(const Field& primitive);
  /// Set for a shape that is derived from its members.
  field::Shaping (*read_shaping)(const Field& primitive) = nullptr;
};

Profile read_profile(const Field& profile);

const ShapeKind& read_shape_kind(const Field& shape);

}  // namespace kumiki
