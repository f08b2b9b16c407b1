#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "exchange/read/scanner.h"

/// The instances of an ISO 10303-21 file, without their meaning. All text points into the file.
namespace kumiki::exchange::step {

/// A word, a list, or a word with a list, as an instance is. A complex instance is a list of those.
struct Value {
  std::string_view word;  ///< A type, number, string with its quotes, #reference or .ENUMERATION.
  std::vector<Value> items;

  /// The part of this type of a complex instance, or the instance itself if it is of it.
  [[nodiscard]] const Value* part(std::string_view type) const;
};

class File {
 public:
  /// Finds the instances, and parses each only when it is asked for.
  explicit File(std::string_view text);

  /// The instance that a reference names.
  [[nodiscard]] Value operator[](const Value& reference) const;

  /// References to the instances whose type, or one of whose types, holds `word`.
  [[nodiscard]] std::vector<Value> all_with(std::string_view word) const;

  /// Refuses the file if there is no such attribute.
  [[nodiscard]] const Value& attribute(const Value& instance, std::size_t index) const;

  /// The instance that an attribute names.
  [[nodiscard]] Value follow(const Value& instance, std::size_t index) const {
    return (*this)[attribute(instance, index)];
  }

  /// The place of a value, for its number or for a refusal.
  [[nodiscard]] Scanner at(const Value& value) const;

 private:
  Scanner start_;
  std::vector<std::pair<std::string_view, std::string_view>> in_order_;
  std::unordered_map<std::string_view, std::string_view> bodies_;
};

/// The content of a string as UTF-8. Empty for any other value.
std::string text_of(const Value& value);

}  // namespace kumiki::exchange::step
