#include <emscripten/bind.h>

#include <array>
#include <string>
#include <vector>

#include "bindings/profile_value.h"
#include "bindings/reply.h"
#include "bindings/sketch_value.h"
#include "document/profile_file.h"
#include "sketch/constraints/solve.h"
#include "sketch/edit/erase.h"
#include "sketch/edit/round_corner.h"
#include "sketch/edit/trim.h"
#include "sketch/profile/enclosure.h"
#include "sketch/profile/from_profile.h"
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
    value.set("freeSizes", array_of(solution.free_sizes));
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
    value.set("levelWith", array_of(found.level_with));
    return value;
  });
}

val erase_from_sketch(const std::string& text, const val& points, const val& curves) {
  return reply([&] {
    return sketch_value(erased(sketch_in(text), emscripten::vecFromJSArray<int>(points),
                               emscripten::vecFromJSArray<int>(curves)));
  });
}

val trim_sketch(const std::string& text, int curve, const val& near) {
  return reply([&] { return sketch_value(trimmed(sketch_in(text), curve, place_in(near))); });
}

val round_sketch_corners(const std::string& text, const val& points, double radius) {
  return reply([&] {
    const std::vector<int> corners = emscripten::vecFromJSArray<int>(points);
    return sketch_value(with_round_corners(sketch_in(text), corners, radius));
  });
}

val read_profile_of(const std::string& name, const std::string& bytes) {
  return reply([&] {
    const FileProfile read = read_profile_file({name, bytes});
    val value = val::object();
    value.set("profile", profile_value(read.profile));
    value.set("warnings", array_of(read.warnings));
    return value;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(sketch) {
  emscripten::function("solveSketch", &solve_sketch);
  emscripten::function("sketchOf", &sketch_of_profile);
  emscripten::function("sketchDraws", &sketch_draws);
  emscripten::function("snapToSketch", &snap_to_sketch);
  emscripten::function("eraseFromSketch", &erase_from_sketch);
  emscripten::function("trimSketch", &trim_sketch);
  emscripten::function("roundSketchCorners", &round_sketch_corners);
  emscripten::function("readProfile", &read_profile_of);
}

}  // namespace kumiki::wasm
