#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <type_traits>

#include "geometry/vec3.h"

/// Numbers and users' names as the text of a file.
namespace kumiki::exchange {

/// To nine decimals, without an exponent or needless zeros.
std::string decimal(double value);

/// With `between` between the three numbers.
std::string decimals(const Vec3& v, std::string_view between = " ");

/// Upper-case digits.
std::string hexadecimal(std::uint32_t value, int digits);

/// A word of `fill`: text as it is, a whole number, a `decimal`, or three of them.
struct Word {
  Word(std::string own) : text(std::move(own)) {}
  Word(std::string_view own) : text(own) {}
  Word(const char* own) : text(own) {}
  Word(double value) : text(decimal(value)) {}
  Word(const Vec3& v) : text(decimals(v)) {}
  template <class Whole, class = std::enable_if_t<std::is_integral_v<Whole>>>
  Word(Whole value) : text(std::to_string(value)) {}

  std::string text;
};

/// `pattern`, with the next word in place of each "%".
std::string fill(std::string_view pattern, std::initializer_list<Word> words);

/// As in "1 ring" and "2 cavities". Without `plural`, it adds an s.
std::string counted(std::size_t count, const std::string& noun, const std::string& plural = {});

/// The characters of UTF-8 text. Controls and line breaks become spaces.
std::u32string characters(std::string_view text);

/// With spaces in place of controls and line breaks, so that it cannot end its line.
std::string one_line(std::string_view text);

/// For XML text and attributes.
std::string xml_escaped(std::string_view text);

/// In double quotes, for JSON and VRML.
std::string in_quotes(std::string_view text);

template <class Items, class Spell>
std::string json_list(const Items& items, const Spell& spell) {
  std::string text = "[";
  for (const auto& item : items) text.append(text.size() > 1 ? "," : "").append(spell(item));
  return text + "]";
}

inline std::string json_point(const Vec3& point) { return "[" + decimals(point, ",") + "]"; }

}  // namespace kumiki::exchange
