#pragma once

#include <stdexcept>
#include <string>
#include <utility>

namespace kumiki {

/// A failure that the user can act on. `code` is stable; the message names the cause and the place.
class Error : public std::runtime_error {
 public:
  Error(std::string code, const std::string& message)
      : std::runtime_error(message), code_(std::move(code)) {}

  [[nodiscard]] const std::string& code() const { return code_; }

 private:
  std::string code_;
};

/// Checks one of the engine's own invariants, in release builds too.
inline void ensure(bool holds, const char* invariant) {
  if (!holds) throw Error("internal", std::string("internal error: expected that ") + invariant);
}

}  // namespace kumiki
