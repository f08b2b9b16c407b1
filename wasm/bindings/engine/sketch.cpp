#include <emscripten/bind.h>

#include <array>
#include <string>
#include <vector>

#include "bindings/engine/values.h"
#include "bindings/profile_value.h"
#include "bindings/reply.h"
#include "document/document.h"
#include "document/sketch_reader.h"
#include "sketch/constraints/solve.h"
#include "sketch/profile/enclosure.h"
#include "sketch/profile/from_profile.h"
#include "sketch/profile/guides.h"
#include "sketch/profile/snap.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;
using sketch::Sketch;

Sketch sketch_in(const std::string& text) {
  const Json json = read_json(text);
  return read_sketch(Field(json, "the sketch"));
}

Vec3 place_in(const val& xy) { return {xy[0].as<double>(), xy[1].as<double>(), 0}; }
val place_value(const Vec3& at) { return array_of(std::array{at.x, at.y}); }

/// api/sketch/profiles.ts has checked it.
Profile profile_in(const val& loops) {
  Profile profile;
  for (const val& loop : emscripten::vecFromJSArray<val>(loops)) {
    auto& points = profile.emplace_back();
    for (const val& point : emscripten::vecFromJSArray<val>(loop)) {
      const Vec3 at = place_in(point);
      points.push_back({at.x, at.y, point[2].isUndefined() ? 0 : point[2].as<double>()});
    }
  }
  return profile;
}

val curve_value(const sketch::Curve& curve) {
  val value = val::object();
  value.set("type", std::string(curve_types()[static_cast<int>(curve.type)]));
  value.set("points", array_of(curve.points));
  if (curve.type == sketch::Curve::Type::circle) value.set("radius", curve.radius);
  if (curve.construction) value.set("construction", true);
  return value;
}

val constraint_value(const sketch::Constraint& constraint) {
  val value = val::object();
  value.set("type", std::string(constraint_types()[static_cast<int>(constraint.type)]));
  if (!constraint.points.empty()) value.set("points", array_of(constraint.points));
  if (!constraint.curves.empty()) value.set("curves", array_of(constraint.curves));
  if (constraint.is_dimension()) value.set("value", constraint.value);
  return value;
}

val sketch_value(const Sketch& sketch) {
  val value = val::object();
  value.set("version", 1);
  value.set("points", array_of(sketch.points, place_value));
  value.set("curves", array_of(sketch.curves, curve_value));
  value.set("constraints", array_of(sketch.constraints, constraint_value));
  return value;
}

val solve_sketch(const std::string& text, const val& pulls) {
  return reply([&] {
    std::vector<sketch::Pull> wishes;
    for (const val& pull : emscripten::vecFromJSArray<val>(pulls)) {
      wishes.push_back({pull["point"].as<int>(), pull["circle"].as<int>(), place_in(pull["to"])});
    }
    const sketch::Solution solution = sketch::solve(sketch_in(text), wishes);
    const sketch::Enclosure enclosure = enclosure_of(solution.sketch);
    val value = val::object();
    value.set("sketch", sketch_value(solution.sketch));
    value.set("conflict", array_of(solution.conflict));
    value.set("freedom", solution.freedom);
    value.set("freePoints", array_of(solution.free_points));
    value.set("freeCurves", array_of(solution.free_curves));
    value.set("profile", profile_value(enclosure.profile));
    value.set("looseEnds", array_of(enclosure.loose_ends, place_value));
    value.set("unusedCurves", array_of(enclosure.unused));
    return value;
  });
}

val sketch_of_profile(const val& profile) {
  return reply([&] { return sketch_value(sketch::sketch_of(profile_in(profile))); });
}

val sketch_draws(const std::string& text, const val& profile) {
  return reply([&] { return draws(sketch_in(text), profile_in(profile)); });
}

val snap_to_sketch(const std::string& text, const std::string& guides, const val& pointer,
                   const val& options) {
  return reply([&] {
    sketch::SnapOptions settings{options["reach"].as<double>(), options["grid"].as<double>()};
    if (!options["from"].isUndefined()) settings.from = place_in(options["from"]);
    const sketch::Snap found =
        snap(sketch_in(text), sketch_in(guides), place_in(pointer), settings);
    constexpr std::array kinds{"grid", "point", "origin", "crossing", "midpoint", "curve"};
    val value = val::object();
    value.set("at", place_value(found.at));
    value.set("kind", std::string(kinds[static_cast<int>(found.kind)]));
    value.set("guide", found.guide);
    if (found.point >= 0) value.set("point", found.point);
    value.set("curves", array_of(found.curves));
    return value;
  });
}

val sketch_guides(Document& document, const val& origin, const val& x, const val& y) {
  return reply([&] {
    const Vec3 normal = normalized(cross(point_in(x), point_in(y)));
    if (normal == Vec3{})
      throw Error("invalid-argument", "the plane's x and y must not be parallel");
    const Affine plane{{point_in(x), point_in(y), normal}, point_in(origin)};
    return sketch_value(sketch::guides_of(document.tree().model().mesh(), inverse(plane)));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(sketch) {
  emscripten::function("solveSketch", &solve_sketch);
  emscripten::function("sketchOf", &sketch_of_profile);
  emscripten::function("sketchDraws", &sketch_draws);
  emscripten::function("snapToSketch", &snap_to_sketch);
  emscripten::function("sketchGuides", &sketch_guides);
}

}  // namespace kumiki::wasm
