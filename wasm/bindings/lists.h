#pragma once

#include <emscripten/val.h>

#include <array>

#include "geometry/vec3.h"

namespace kumiki::wasm {

template <typename Items, typename Convert>
emscripten::val array_of(const Items& items, const Convert& convert) {
  emscripten::val array = emscripten::val::array();
  for (const auto& item : items) array.call<void>("push", convert(item));
  return array;
}

template <typename Items>
emscripten::val array_of(const Items& items) {
  return array_of(items, [](const auto& item) { return item; });
}

/// Adding zero turns -0 into 0.
inline emscripten::val point_value(const Vec3& v) {
  return array_of(std::array{v.x + 0, v.y + 0, v.z + 0});
}

inline Vec3 point_in(const emscripten::val& xyz) {
  return {xyz[0].as<double>(), xyz[1].as<double>(), xyz[2].as<double>()};
}

}  // namespace kumiki::wasm
