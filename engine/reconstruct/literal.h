#pragma once

#include <cstdint>

namespace kumiki::reconstruct {

/// A Boolean variable or its negation. Variable 0 is always true.
struct Literal {
  std::uint32_t code = 0;  ///< Twice the variable, plus one if negated.

  [[nodiscard]] constexpr std::uint32_t variable() const { return code >> 1U; }
  [[nodiscard]] constexpr bool negated() const { return (code & 1U) != 0; }
  constexpr Literal operator~() const { return {code ^ 1U}; }
  constexpr bool operator==(const Literal&) const = default;
  constexpr bool operator<(const Literal& other) const { return code < other.code; }
};

constexpr Literal kTrue{0};
constexpr Literal kFalse{1};

}  // namespace kumiki::reconstruct
