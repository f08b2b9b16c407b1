#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kumiki {

/// A JSON value as the user wrote it: keys keep their order, and numbers their digits.
struct Json {
  enum class Kind { null, boolean, number, string, array, object };

  Kind kind = Kind::null;
  double number = 0;
  std::string text;         ///< A string's content, or the spelling of another scalar.
  std::vector<Json> items;  ///< Of an array or object.
  std::string key;          ///< The value's key in the object that holds it.

  [[nodiscard]] const Json* find(std::string_view name) const {
    for (const Json& member : items) {
      if (member.key == name) return &member;
    }
    return nullptr;
  }

  Json* find(std::string_view name) {
    for (Json& member : items) {
      if (member.key == name) return &member;
    }
    return nullptr;
  }
};

/// Parses UTF-8 text. Throws `invalid-json`, with line and column, on bad syntax or a doubled key.
Json read_json(std::string_view text);

/// Lays a value out for diffs: what fits on a line stands on one, and the rest has an item to a
/// line. A list of primitives always has.
std::string write_json(const Json& value);

/// `text` as a JSON string.
std::string json_string(std::string_view text);

}  // namespace kumiki
