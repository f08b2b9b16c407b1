#pragma once

#include <emscripten/val.h>

#include <cstdint>
#include <string>

namespace kumiki::wasm {

/// A copy, as a Uint8Array.
inline emscripten::val bytes_value(const std::string& bytes) {
  const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
  return emscripten::val(emscripten::typed_memory_view(bytes.size(), data))
      .call<emscripten::val>("slice");
}

}  // namespace kumiki::wasm
