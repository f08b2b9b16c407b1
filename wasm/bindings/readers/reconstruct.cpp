#include <emscripten/bind.h>

#include <string>
#include <vector>

#include "bindings/reply.h"
#include "document/reconstruction.h"

namespace kumiki::wasm {
namespace {

using emscripten::val;

val reconstruct_files(const val& files, int solutions) {
  return reply([&] {
    std::vector<DrawingFile> drawings;
    for (const val& file : emscripten::vecFromJSArray<val>(files)) {
      drawings.push_back({file["name"].as<std::string>(), file["bytes"].as<std::string>()});
    }
    return reconstruct_report(drawings, solutions);
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(reconstruct) { emscripten::function("reconstruct", &reconstruct_files); }

}  // namespace kumiki::wasm
