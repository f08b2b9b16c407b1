#include <emscripten/bind.h>

#include "bindings/engine/values.h"
#include "bindings/reply.h"
#include "document/exchange/export.h"
#include "exchange/topology/edge_uses.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

val file_bytes(const std::string& bytes) {
  const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
  return val(emscripten::typed_memory_view(bytes.size(), data)).call<val>("slice");
}

ExportRequest export_request(const val& given) {
  ExportRequest request{given["format"].as<std::string>(),
                        given["name"].as<std::string>(),
                        {},
                        given["text"].isTrue(),
                        given["faceted"].isTrue(),
                        given["wholeFaces"].isTrue(),
                        given["firstAngle"].isTrue(),
                        given["time"].as<std::string>()};
  for (const val& color : emscripten::vecFromJSArray<val>(given["colors"])) {
    request.paints[color[0].as<std::string>()] = exchange::kPainted | color[1].as<unsigned>();
  }
  return request;
}

val write_file(Document& document, const val& request) {
  return reply([&] {
    const ExportedFile file = export_file(document, export_request(request));
    val result = val::object();
    result.set("bytes", file_bytes(file.bytes));
    result.set("materials", file_bytes(file.materials));
    result.set("notes", to_value(file.notes));
    return result;
  });
}

val colors_used(Document& document) {
  return reply([&] { return to_value(color_texts(document)); });
}

val formats_report(Document& document) {
  return reply([&] { return format_report(document.tree().model()); });
}

val edges_used(Document& document) {
  return reply([&] { return exchange::edge_uses(brep::make_skin(document.tree().model())); });
}

}  // namespace

EMSCRIPTEN_BINDINGS(exchange) {
  emscripten::function("writeFile", &write_file);
  emscripten::function("colorTexts", &colors_used);
  emscripten::function("formatReport", &formats_report);
  emscripten::function("edgeUses", &edges_used);
}

}  // namespace kumiki::wasm
