#pragma once

#include <emscripten/val.h>

#include "document/document.h"

namespace kumiki::wasm {

/// Replies with a new `Complex`: a copy of the document's merged complex, or of its result.
emscripten::val complex_of(Document& document, bool merged);

}  // namespace kumiki::wasm
