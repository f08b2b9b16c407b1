#pragma once

#include <emscripten/val.h>

#include <string>

#include "model/euler/editor.h"

/// Methods of `Complex`, which reply in the shapes of api/topology/types.ts.
namespace kumiki::wasm {

emscripten::val complex_anatomy(euler::Editor& editor);
emscripten::val complex_hole_loops(euler::Editor& editor, bool of_volumes, unsigned most);
emscripten::val complex_point_in(euler::Editor& editor, const std::string& volume);

}  // namespace kumiki::wasm
