#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "voxel/body.h"

/// The voxel file, which docs/voxels.md describes.
namespace kumiki::voxel {

/// FNV-1a.
std::uint32_t checksum_of(std::span<const std::uint8_t> bytes);

std::vector<std::uint8_t> write_file(const Body& body);

/// Throws `bad-voxel-file`, `unsupported-version` or `limit-exceeded`.
Body read_file(std::span<const std::uint8_t> bytes);

}  // namespace kumiki::voxel
