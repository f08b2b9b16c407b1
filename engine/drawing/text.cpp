#include "drawing/text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>

namespace kumiki::drawing {
namespace {

using namespace std::string_view_literals;

unsigned byte_at(std::string_view bytes, std::size_t i) {
  return static_cast<unsigned char>(bytes[i]);
}

std::string from_wide(std::string_view bytes, std::size_t width, bool big_endian) {
  std::string text;
  char32_t lead = 0;
  for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
    char32_t unit = 0;
    for (std::size_t i = 0; i < width; ++i) {
      unit = unit << 8U | byte_at(bytes, at + (big_endian ? i : width - 1 - i));
    }
    if (unit >= 0xD800 && unit < 0xDC00) {
      lead = unit;
    } else if (unit >= 0xDC00 && unit < 0xE000) {
      append_utf8(text, 0x10000 + ((lead & 0x3FFU) << 10U) + (unit & 0x3FFU));
    } else if (unit != 0xFEFF) {
      append_utf8(text, unit);
    }
  }
  return text;
}

std::size_t skip_digits(std::string_view text, std::size_t at) {
  while (at < text.size() && is_digit(text[at])) ++at;
  return at;
}

std::size_t skip_sign(std::string_view text, std::size_t at) {
  return at < text.size() && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
}

}  // namespace

std::string narrowed(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv)) return from_wide(bytes, 4, false);
  if (bytes.starts_with("\0\0\xFE\xFF"sv)) return from_wide(bytes, 4, true);
  if (bytes.starts_with("\xFF\xFE")) return from_wide(bytes, 2, false);
  if (bytes.starts_with("\xFE\xFF")) return from_wide(bytes, 2, true);
  if (bytes.size() >= 4 && bytes[1] == 0 && bytes[3] == 0) return from_wide(bytes, 2, false);
  if (bytes.size() >= 4 && bytes[0] == 0 && bytes[2] == 0) return from_wide(bytes, 2, true);
  while (bytes.starts_with("\xEF\xBB\xBF")) bytes.remove_prefix(3);
  return std::string(bytes);
}

void append_utf8(std::string& text, char32_t character) {
  if (character > 0x10FFFF || (character >= 0xD800 && character < 0xE000)) character = 0xFFFD;
  const unsigned tail = character < 0x80 ? 0 : character < 0x800 ? 1 : character < 0x10000 ? 2 : 3;
  constexpr std::array<unsigned, 4> kLead{0, 0xC0, 0xE0, 0xF0};
  text += static_cast<char>(kLead.at(tail) | character >> (6 * tail));
  for (unsigned i = tail; i-- > 0;) text += static_cast<char>(0x80U | (character >> (6 * i) & 63U));
}

bool is_utf8(std::string_view text) {
  for (std::size_t at = 0; at < text.size();) {
    const unsigned lead = byte_at(text, at++);
    if (lead < 0x80) continue;
    if (lead < 0xC2 || lead > 0xF4) return false;
    for (int tail = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3; tail > 0; --tail) {
      if (at == text.size() || (byte_at(text, at++) & 0xC0U) != 0x80) return false;
    }
  }
  return true;
}

std::string_view trimmed(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r\n") + 1 - first);
}

std::string lowered(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> pieces;
  for (std::size_t at = 0; at < text.size();) {
    const std::size_t end = std::min(text.find_first_of(separators, at), text.size());
    const std::string_view piece = trimmed(text.substr(at, end - at));
    if (!piece.empty()) pieces.push_back(piece);
    at = end + 1;
  }
  return pieces;
}

bool contains_any(std::string_view text, std::initializer_list<std::string_view> words) {
  return std::any_of(words.begin(), words.end(), [&](std::string_view word) {
    return text.find(word) != std::string_view::npos;
  });
}

std::optional<double> take_number(std::string_view& text) {
  const std::size_t first = skip_sign(text, 0);
  std::size_t end = skip_digits(text, first);
  const bool has_point = end < text.size() && text[end] == '.';
  if (has_point) end = skip_digits(text, end + 1);
  if (end == first + (has_point ? 1 : 0)) return std::nullopt;
  if (end < text.size() && (text[end] == 'e' || text[end] == 'E')) {
    const std::size_t exponent = skip_sign(text, end + 1);
    if (skip_digits(text, exponent) > exponent) end = skip_digits(text, exponent);
  }
  const double value = std::strtod(std::string(text.substr(0, end)).c_str(), nullptr);
  if (!std::isfinite(value)) return std::nullopt;
  text.remove_prefix(end);
  return value;
}

std::optional<double> parse_number(std::string_view text) {
  std::string pointed(trimmed(text));
  std::replace(pointed.begin(), pointed.end(), ',', '.');
  std::string_view rest = pointed;
  const std::optional<double> value = take_number(rest);
  return rest.empty() ? value : std::nullopt;
}

std::string quotation(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  std::string shown(text.substr(0, kLongest));
  const bool whole = is_utf8(shown);
  for (char& c : shown) {
    const auto byte = static_cast<unsigned char>(c);
    if (byte < ' ' || (byte > '~' && !whole)) c = '?';
  }
  return '"' + shown + (text.size() > kLongest ? "...\"" : "\"");
}

std::string figure(double value) {
  std::array<char, 32> digits{};
  std::snprintf(digits.data(), digits.size(), "%.6g", value);
  return digits.data();
}

}  // namespace kumiki::drawing
