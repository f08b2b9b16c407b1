#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "voxel/network.h"

namespace kumiki::voxel {

constexpr int kPointLevels = 5;

/// Surface voxels to draw as points. The coarse levels of detail come first, so each is a prefix.
struct Points {
  /// x, y and z of each, from the low corner of the bounds.
  std::vector<std::uint16_t> cells;
  /// x, y and z of each: the mean direction of the surface around it, of length 127.
  std::vector<std::int8_t> normals;
  /// The first `counts[k]` hold one voxel of each cube of `1 << k` cells that the surface meets.
  std::array<std::size_t, kPointLevels> counts{};
  /// The levels below this one are left out.
  int finest = 0;
};

/// Down to the finest level that has at most `limit` points, or else only the coarsest.
Points points_of(const Network& solid, std::size_t limit);

}  // namespace kumiki::voxel
