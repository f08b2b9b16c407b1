#pragma once

#include <array>
#include <cstdint>
#include <cstring>
#include <string>

#include "geometry/vec3.h"

/// Little-endian numbers.
namespace kumiki::exchange {

using Floats = std::array<float, 3>;

/// Adding zero turns -0 into 0, for readers that match vertices by their bytes.
inline Floats to_floats(const Vec3& v) {
  return {static_cast<float>(v.x) + 0, static_cast<float>(v.y) + 0, static_cast<float>(v.z) + 0};
}

/// Leaving out the triangles that collapse in single precision keeps a closed mesh closed.
inline bool collapses(const Floats& a, const Floats& b, const Floats& c) {
  return a == b || b == c || c == a;
}

inline void append_word(std::string& bytes, std::uint32_t word) {
  for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(word >> shift & 0xFFU);
}

inline void append_floats(std::string& bytes, const Floats& vector) {
  for (const float coordinate : vector) {
    std::uint32_t word = 0;
    std::memcpy(&word, &coordinate, sizeof word);
    append_word(bytes, word);
  }
}

}  // namespace kumiki::exchange
