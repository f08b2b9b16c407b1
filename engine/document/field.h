#pragma once

#include <cstddef>
#include <limits>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "document/json.h"
#include "document/spelling.h"
#include "geometry/vec3.h"

namespace kumiki {

/// A value of the model file that knows where it stands, so that each refusal names the place.
/// It refers to the field that it was taken from, which must outlive it.
class Field {
 public:
  static constexpr std::size_t kAny = std::numeric_limits<std::size_t>::max();

  /// `place` opens each message, as in `primitive "bore"`. It may be empty.
  Field(const Json& value, std::string_view place) : value_(&value), place_(place) {}

  [[nodiscard]] const Json& json() const { return *value_; }

  /// Refuses anything but an object whose keys are all among `known`.
  void allow_keys(const Words& known) const;
  void require_object() const;
  void require_list(std::size_t least = 0, std::size_t most = kAny) const;
  void require_string() const;
  [[nodiscard]] std::optional<Field> find(std::string_view key) const;
  Field operator[](std::string_view key) const;

  /// Reads each item of a list whose length is in the given range.
  template <typename Reader>
  auto list(Reader read, std::size_t least = 0, std::size_t most = kAny) const {
    require_list(least, most);
    std::vector<decltype(read(*this))> values;
    values.reserve(value_->items.size());
    for (const Json& item : value_->items) values.push_back(read(Field(item, *this)));
    return values;
  }

  [[nodiscard]] bool boolean() const;
  [[nodiscard]] const std::string& string() const;
  /// The index in `words` of this string.
  [[nodiscard]] std::size_t choice(const Words& words) const;
  [[nodiscard]] double number() const;
  /// A number above zero.
  [[nodiscard]] double positive() const;
  [[nodiscard]] int integer(int least, int most) const;
  [[nodiscard]] Vec3 point() const;
  /// Three numbers, not all zero.
  [[nodiscard]] Vec3 direction() const;

  /// Throws `invalid-value`: "PLACE must be EXPECTED, not VALUE".
  [[noreturn]] void refuse(const std::string& expected) const;
  /// Throws "PLACE: REASON".
  [[noreturn]] void fail(const char* code, const std::string& reason) const;

 private:
  Field(const Json& value, const Field& parent)
      : value_(&value), parent_(&parent), place_(parent.place_) {}

  [[nodiscard]] std::string path() const;
  [[nodiscard]] std::string where() const;

  const Json* value_;
  const Field* parent_ = nullptr;
  std::string_view place_;
};

}  // namespace kumiki
