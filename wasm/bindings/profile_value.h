#pragma once

#include <emscripten/val.h>

#include "model/shapes/outline.h"

namespace kumiki::wasm {

/// A profile as the model file has it.
inline emscripten::val profile_value(const Profile& profile) {
  using emscripten::val;
  val loops = val::array();
  for (const auto& loop : profile) {
    val points = val::array();
    for (const ProfilePoint& point : loop) {
      val numbers = val::array();
      numbers.call<void>("push", point.x, point.y);
      if (point.bulge != 0) numbers.call<void>("push", point.bulge);
      points.call<void>("push", numbers);
    }
    loops.call<void>("push", points);
  }
  return loops;
}

}  // namespace kumiki::wasm
