#pragma once

#include <emscripten/val.h>

#include <array>
#include <string>

#include "bindings/lists.h"
#include "document/sketch_reader.h"

/// A sketch as the model file has it.
namespace kumiki::wasm {

inline emscripten::val place_value(const Vec3& at) { return array_of(std::array{at.x, at.y}); }

inline emscripten::val curve_value(const sketch::Curve& curve) {
  auto value = emscripten::val::object();
  value.set("type", std::string(curve_types()[static_cast<int>(curve.type)]));
  value.set("points", array_of(curve.points));
  if (curve.type == sketch::Curve::Type::circle) value.set("radius", curve.radius);
  if (curve.construction) value.set("construction", true);
  if (curve.axis) value.set("axis", true);
  return value;
}

inline emscripten::val constraint_value(const sketch::Constraint& constraint) {
  auto value = emscripten::val::object();
  value.set("type", std::string(constraint_types()[static_cast<int>(constraint.type)]));
  if (!constraint.points.empty()) value.set("points", array_of(constraint.points));
  if (!constraint.curves.empty()) value.set("curves", array_of(constraint.curves));
  if (constraint.is_dimension()) value.set("value", constraint.value);
  if (constraint.label) value.set("label", place_value(*constraint.label));
  return value;
}

inline emscripten::val sketch_value(const sketch::Sketch& sketch) {
  auto value = emscripten::val::object();
  value.set("version", 1);
  value.set("points", array_of(sketch.points, place_value));
  value.set("curves", array_of(sketch.curves, curve_value));
  value.set("constraints", array_of(sketch.constraints, constraint_value));
  return value;
}

}  // namespace kumiki::wasm
