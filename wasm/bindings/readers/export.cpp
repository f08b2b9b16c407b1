#include <emscripten/bind.h>

#include "bindings/bytes_value.h"
#include "bindings/reply.h"
#include "exchange/packed_part.h"
#include "exchange/write/write_file.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

val write_part(const std::string& part, const val& given) {
  return reply([&] {
    const exchange::WriteRequest request{given["format"].as<std::string>(),
                                         given["name"].as<std::string>(),
                                         given["text"].isTrue(),
                                         given["faceted"].isTrue(),
                                         given["wholeFaces"].isTrue(),
                                         given["firstAngle"].isTrue(),
                                         given["time"].as<std::string>()};
    const exchange::WrittenFile file = write_file(exchange::unpacked(part), request);
    val notes = val::array();
    for (const std::string& note : file.notes) notes.call<void>("push", note);
    val result = val::object();
    result.set("bytes", bytes_value(file.bytes));
    result.set("materials", bytes_value(file.materials));
    result.set("notes", notes);
    return result;
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(export_part) { emscripten::function("writePart", &write_part); }

}  // namespace kumiki::wasm
