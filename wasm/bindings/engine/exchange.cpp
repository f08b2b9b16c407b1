#include <emscripten/bind.h>

#include "bindings/bytes_value.h"
#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/exchange/part_of.h"
#include "exchange/packed_part.h"
#include "exchange/topology/domains.h"
#include "exchange/topology/edge_uses.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

val packed_part(Document& document, const val& colors, const std::string& name) {
  return reply([&] {
    Paints paints;
    for (const val& color : emscripten::vecFromJSArray<val>(colors)) {
      paints[color[0].as<std::string>()] = exchange::kPainted | color[1].as<unsigned>();
    }
    return bytes_value(packed(part_of(document, paints, name)));
  });
}

val colors_used(Document& document) {
  return reply([&] { return to_value(color_texts(document)); });
}

val formats_report(Document& document) {
  return reply([&] { return exchange::format_report(brep::make_skin(document.tree().model())); });
}

val edges_used(Document& document) {
  return reply([&] { return exchange::edge_uses(brep::make_skin(document.tree().model())); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(exchange) {
  emscripten::function("packedPart", &packed_part);
  emscripten::function("colorTexts", &colors_used);
  emscripten::function("formatReport", &formats_report);
  emscripten::function("edgeUses", &edges_used);
}

}  // namespace kumiki::wasm
