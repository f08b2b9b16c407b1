#include "exchange/text.h"

#include <array>
#include <charconv>
#include <cmath>

namespace kumiki::exchange {
namespace {

/// Takes one character off the front of UTF-8 text.
char32_t take_character(std::string_view& text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  const std::size_t tail = lead < 0xC0 ? 0 : lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  char32_t character = tail == 0 ? lead : lead & (0x3FU >> tail);
  for (std::size_t i = 1; i <= tail && i < text.size(); ++i) {
    character = character << 6U | (static_cast<unsigned char>(text[i]) & 0x3FU);
  }
  text.remove_prefix(std::min(tail + 1, text.size()));
  return character;
}

bool is_control(char32_t c) {
  return c < ' ' || (c >= 0x7F && c < 0xA0) || c == 0x2028 || c == 0x2029 || c == 0xFFFE ||
         c == 0xFFFF;
}

}  // namespace

std::string decimal(double value) {
  constexpr std::int64_t kBillion = 1'000'000'000;
  const std::int64_t billionths = std::llround(std::abs(value) * 1e9);
  std::array<char, 32> text{'-'};
  char* const last = text.data() + text.size();
  char* end = text.data() + (value < 0 && billionths != 0 ? 1 : 0);
  char* const point = std::to_chars(end, last, billionths / kBillion).ptr;
  // The leading 1 keeps the fraction's zeros, and then gives way to the point.
  end = std::to_chars(point, last, static_cast<int>(kBillion + billionths % kBillion)).ptr;
  *point = '.';
  while (end[-1] == '0') --end;
  return {text.data(), end - 1 == point ? point : end};
}

std::string decimals(const Vec3& v, std::string_view between) {
  return decimal(v.x).append(between).append(decimal(v.y)).append(between).append(decimal(v.z));
}

std::string hexadecimal(std::uint32_t value, int digits) {
  std::string text;
  while (digits-- > 0) text += "0123456789ABCDEF"[value >> (4 * digits) & 15U];
  return text;
}

std::string fill(std::string_view pattern, std::initializer_list<Word> words) {
  std::string text;
  for (const Word& word : words) {
    const std::size_t place = pattern.find('%');
    text.append(pattern.substr(0, place)).append(word.text);
    pattern.remove_prefix(place + 1);
  }
  return text.append(pattern);
}

std::string counted(std::size_t count, const std::string& noun, const std::string& plural) {
  return fill("% %", {count, count == 1 ? noun : plural.empty() ? noun + "s" : plural});
}

std::u32string characters(std::string_view text) {
  std::u32string all;
  while (!text.empty()) {
    const char32_t character = take_character(text);
    all += is_control(character) ? U' ' : character;
  }
  return all;
}

std::string one_line(std::string_view text) {
  std::string line;
  while (!text.empty()) {
    const std::string_view before = text;
    line += is_control(take_character(text)) ? " " : before.substr(0, before.size() - text.size());
  }
  return line;
}

std::string xml_escaped(std::string_view text) {
  std::string escaped;
  for (const char c : one_line(text)) {
    if (c == '&') {
      escaped += "&amp;";
    } else if (c == '<' || c == '>') {
      escaped += c == '<' ? "&lt;" : "&gt;";
    } else if (c == '"') {
      escaped += "&quot;";
    } else {
      escaped += c;
    }
  }
  return escaped;
}

std::string in_quotes(std::string_view text) {
  std::string escaped = "\"";
  for (const char c : one_line(text)) {
    if (c == '"' || c == '\\') escaped += '\\';
    escaped += c;
  }
  return escaped + '"';
}

}  // namespace kumiki::exchange
