#pragma once

#include <emscripten/val.h>

#include <array>
#include <vector>

#include "document/cell_list.h"
#include "document/features.h"
#include "document/merged_tree.h"
#include "model/model.h"

/// The engine's results as JavaScript values, in the shapes of api/results.ts.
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

/// A copy that owns its buffer, so it outlives the engine's memory and can be sent to a worker.
template <typename Number>
emscripten::val typed_array(const std::vector<Number>& numbers) {
  const emscripten::val view(emscripten::typed_memory_view(numbers.size(), numbers.data()));
  return view.call<emscripten::val>("slice");
}

emscripten::val to_value(const Measures& measures);
emscripten::val to_value(const Counts& counts);
emscripten::val to_value(const Mesh& mesh);
emscripten::val to_value(const MeshChanges& changes, const MergedTree& tree);
emscripten::val to_value(const Hit& hit, const MergedTree& tree);
emscripten::val to_value(const std::vector<std::string>& texts);
emscripten::val to_value(const std::vector<CellReport>& cells);
emscripten::val to_value(const Interference& common);
emscripten::val to_value(const FeatureReport& report, const MergedTree& tree);

}  // namespace kumiki::wasm
