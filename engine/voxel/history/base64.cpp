#include "voxel/history/base64.h"

#include <array>

namespace kumiki::voxel {
namespace {

constexpr std::string_view kAlphabet =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

}  // namespace

void append_base64(std::span<const std::uint8_t> bytes, std::string& text) {
  text.reserve(text.size() + bytes.size() / 3 * 4 + 8);
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    std::uint32_t bits = 0;
    for (std::size_t i = at; i < at + 3; ++i) bits = bits << 8 | (i < bytes.size() ? bytes[i] : 0);
    for (std::size_t i = 0; i < 4; ++i) {
      text += at + i <= bytes.size() ? kAlphabet[bits >> (18 - 6 * i) & 63] : '=';
    }
  }
}

std::optional<std::vector<std::uint8_t>> read_base64(std::string_view text) {
  std::array<std::uint8_t, 256> values;
  values.fill(kAlphabet.size());
  for (std::size_t i = 0; i < kAlphabet.size(); ++i) values[kAlphabet[i]] = i;
  while (text.ends_with('=')) text.remove_suffix(1);
  std::vector<std::uint8_t> bytes;
  bytes.reserve(text.size() / 4 * 3 + 2);
  std::uint32_t bits = 0;
  int held = 0;
  for (const unsigned char letter : text) {
    if (values[letter] == kAlphabet.size()) return {};
    bits = bits << 6 | values[letter];
    if ((held += 6) >= 8) bytes.push_back(bits >> (held -= 8));
  }
  return bytes;
}

}  // namespace kumiki::voxel
