#pragma once

#include <emscripten/val.h>

#include <exception>
#include <new>
#include <string>
#include <type_traits>

#include "geometry/error.h"

namespace kumiki::wasm {

inline emscripten::val refusal(const std::string& code, const std::string& message) {
  emscripten::val reply = emscripten::val::object();
  reply.set("code", code);
  reply.set("message", message);
  return reply;
}

/// Runs `work` and answers `{ value }` or `{ code, message }`, since C++ exceptions do not cross
/// into JavaScript.
template <typename Work>
emscripten::val reply(const Work& work) {
  try {
    emscripten::val answer = emscripten::val::object();
    if constexpr (std::is_void_v<decltype(work())>) {
      work();
    } else {
      answer.set("value", work());
    }
    return answer;
  } catch (const Error& error) {
    return refusal(error.code(), error.what());
  } catch (const std::bad_alloc&) {
    return refusal("out-of-memory", "the engine ran out of memory; use fewer segments or faces");
  } catch (const std::exception& error) {
    return refusal("internal", std::string("internal error: ") + error.what());
  }
}

}  // namespace kumiki::wasm
