#pragma once

#include <emscripten/val.h>

#include <array>
#include <vector>

#include "bindings/lists.h"
#include "document/cell_list.h"
#include "document/features.h"
#include "document/merged_tree.h"
#include "model/model.h"

/// The engine's results as JavaScript values, in the shapes of api/results.ts.
namespace kumiki::wasm {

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
