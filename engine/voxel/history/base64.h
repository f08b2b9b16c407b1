#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace kumiki::voxel {

void append_base64(std::span<const std::uint8_t> bytes, std::string& text);

/// Nothing, if a character is not of the alphabet.
std::optional<std::vector<std::uint8_t>> read_base64(std::string_view text);

}  // namespace kumiki::voxel
