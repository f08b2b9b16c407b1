#include "document/sketch_reader.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

using sketch::Constraint;
using sketch::Curve;
using sketch::Sketch;

constexpr int kSketchVersion = 1;

double read_sketch_number(const Field& number) {
  if (std::abs(number.number()) > kMaxCoordinate) number.refuse("within ±100000");
  return number.number();
}

Vec3 read_sketch_point(const Field& point) {
  const auto numbers = point.list(read_sketch_number, 2, 2);
  return {numbers[0], numbers[1], 0};
}

/// Different indices into a list of `count` items.
std::vector<int> read_sketch_indices(const Field& list, std::size_t count, std::size_t least,
                                     std::size_t most) {
  std::vector<int> indices =
      list.list([&](const Field& index) { return index.integer(0, static_cast<int>(count) - 1); },
                least, most);
  for (const int index : indices) {
    if (std::count(indices.begin(), indices.end(), index) == 1) continue;
    list.fail("invalid-value", "it names " + std::to_string(index) + " twice");
  }
  return indices;
}

Curve read_sketch_curve(const Field& field, const Sketch& sketch) {
  Curve curve;
  curve.type = static_cast<Curve::Type>(field["type"].choice(curve_types()));
  const std::size_t count = curve.type == Curve::Type::line  ? 2
                            : curve.type == Curve::Type::arc ? 3
                                                             : 1;
  Words keys{"type", "points", "construction"};
  if (curve.type == Curve::Type::circle) keys.emplace_back("radius");
  if (curve.type == Curve::Type::line) keys.emplace_back("axis");
  field.allow_keys(keys);
  curve.points = read_sketch_indices(field["points"], sketch.points.size(), count, count);
  if (curve.type == Curve::Type::circle) {
    read_sketch_number(field["radius"]);
    curve.radius = field["radius"].positive();
  }
  if (const auto construction = field.find("construction"))
    curve.construction = construction->boolean();
  if (const auto axis = field.find("axis")) curve.axis = axis->boolean();
  return curve;
}

/// "pl" is "a point and a line".
std::string operands_in_words(const std::string& letters) {
  const auto noun = [](char letter) -> std::string {
    return letter == 'p' ? "point" : letter == 'l' ? "line" : "round curve";
  };
  if (letters.size() == 1) return "a " + noun(letters[0]);
  if (letters[0] == letters[1]) return "two " + noun(letters[0]) + "s";
  return "a " + noun(letters[0]) + " and a " + noun(letters[1]);
}

void require_fitting_operands(const Field& field, const Sketch& sketch,
                              const Constraint& constraint) {
  std::string choices;
  for (const std::string& letters : operands_for(constraint.type)) {
    if (letters == operands_of(sketch, constraint)) return;
    choices += (choices.empty() ? "" : ", or ") + operands_in_words(letters);
  }
  field.fail("invalid-value", json_string(field["type"].string()) + " needs " + choices);
}

Constraint read_sketch_constraint(const Field& field, const Sketch& sketch) {
  Constraint constraint;
  constraint.type = static_cast<Constraint::Type>(field["type"].choice(constraint_types()));
  Words keys{"type", "points", "curves"};
  if (constraint.is_dimension()) keys.insert(keys.end(), {"value", "label"});
  field.allow_keys(keys);
  if (const auto points = field.find("points")) {
    constraint.points = read_sketch_indices(*points, sketch.points.size(), 0, 2);
  }
  if (const auto curves = field.find("curves")) {
    constraint.curves = read_sketch_indices(*curves, sketch.curves.size(), 0, 2);
  }
  require_fitting_operands(field, sketch, constraint);
  if (!constraint.is_dimension()) return constraint;
  if (const auto label = field.find("label")) constraint.label = read_sketch_point(*label);
  const Field value = field["value"];
  read_sketch_number(value);
  constraint.value = value.positive();
  if (constraint.type == Constraint::Type::angle && constraint.value >= 180)
    value.refuse("below 180");
  return constraint;
}

}  // namespace

Words curve_types() { return {"line", "arc", "circle"}; }

Words constraint_types() {
  return {"coincident", "horizontal", "vertical", "parallel", "perpendicular", "tangent", "equal",
          "midpoint",   "fixed",      "distance", "width",    "height",        "radius",  "angle"};
}

Sketch read_sketch(const Field& field) {
  const Field version = field["version"];
  if (version.number() > kSketchVersion) {
    version.fail("unsupported-version",
                 "the sketch is from a later Kumiki; this one reads version 1");
  }
  if (version.number() != kSketchVersion) version.refuse("1");
  field.allow_keys({"version", "points", "curves", "constraints"});
  Sketch sketch;
  sketch.points = field["points"].list(read_sketch_point, 0, 4 * sketch::kMaxCurves);
  sketch.curves = field["curves"].list(
      [&](const Field& curve) { return read_sketch_curve(curve, sketch); }, 0, sketch::kMaxCurves);
  sketch.constraints = field["constraints"].list(
      [&](const Field& item) { return read_sketch_constraint(item, sketch); }, 0,
      4 * sketch::kMaxCurves);
  return sketch;
}

}  // namespace kumiki
