#include <emscripten/bind.h>

#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/document.h"
#include "exchange/stl_writer.h"

namespace kumiki::wasm {
namespace {

emscripten::val stl(Document& document) {
  return reply([&] { return typed_array(write_stl(document.tree().model().mesh())); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(exchange) { emscripten::function("stl", &stl); }

}  // namespace kumiki::wasm
