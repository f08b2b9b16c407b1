#pragma once

#include <cstdint>
#include <cstring>

namespace kumiki::voxel {

/// A number that sorts as `cost` does, to single precision, and has `item` as its low half.
/// Precondition: `cost` is not negative.
inline std::uint64_t ranked(double cost, std::uint32_t item) {
  const auto single = static_cast<float>(cost);
  std::uint32_t bits = 0;
  std::memcpy(&bits, &single, sizeof bits);
  return static_cast<std::uint64_t>(bits) << 32 | item;
}

}  // namespace kumiki::voxel
