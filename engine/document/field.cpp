#include "document/field.h"

#include <algorithm>
#include <cmath>

#include "geometry/error.h"

namespace kumiki {
namespace {

/// No number may be larger. It is far past any real one, and products of such stay finite.
constexpr double kLargestNumber = 1e9;

/// Positions this close are the same position, in mm. A size must be larger.
constexpr double kSamePosition = 1e-8;

constexpr std::size_t kLongestQuotation = 60;

std::string described(const Json& value) {
  if (value.kind == Json::Kind::object) return "an object";
  if (value.kind == Json::Kind::array) {
    return value.items.empty() ? "an empty list"
                               : "a list of " + std::to_string(value.items.size());
  }
  if (value.kind != Json::Kind::string) return value.text;
  return value.text.size() > kLongestQuotation ? "a long text" : json_string(value.text);
}

}  // namespace

void Field::require_object() const {
  if (value_->kind != Json::Kind::object) refuse("an object");
}

void Field::allow_keys(const Words& known) const {
  require_object();
  for (const Json& member : value_->items) {
    if (std::find(known.begin(), known.end(), member.key) != known.end()) continue;
    fail("unknown-key", "unknown key " + json_string(member.key) +
                            suggest(member.key, known).value_or("; the keys are " + listed(known)));
  }
}

std::optional<Field> Field::find(std::string_view key) const {
  require_object();
  const Json* member = value_->find(key);
  return member != nullptr ? std::optional(Field(*member, *this)) : std::nullopt;
}

Field Field::operator[](std::string_view key) const {
  const std::optional<Field> member = find(key);
  if (member) return *member;
  std::string hint;
  for (const Json& other : value_->items) {
    if (suggest(other.key, {key})) hint = "; is " + json_string(other.key) + " meant for it?";
  }
  fail("missing-key", "the key " + json_string(key) + " is missing" + hint);
}

void Field::require_list(std::size_t least, std::size_t most) const {
  const std::size_t size = value_->items.size();
  if (value_->kind == Json::Kind::array && size >= least && size <= most) return;
  if (least == 0 && most == kAny) refuse("a list");
  const std::string upper = most == kAny ? " or more" : " to " + std::to_string(most);
  refuse("a list of " + std::to_string(least) + (least == most ? "" : upper));
}

bool Field::boolean() const {
  if (value_->kind != Json::Kind::boolean) refuse("true or false");
  return value_->text == "true";
}

void Field::require_string() const {
  if (value_->kind != Json::Kind::string) refuse("text in double quotes");
}

const std::string& Field::string() const {
  require_string();
  return value_->text;
}

std::size_t Field::choice(const Words& words) const {
  const auto found = std::find(words.begin(), words.end(), string());
  if (found != words.end()) return found - words.begin();
  fail("invalid-value", described(*value_) + " is unknown" +
                            suggest(string(), words).value_or("; use one of " + listed(words)));
}

double Field::number() const {
  if (value_->kind != Json::Kind::number) refuse("a number");
  if (std::abs(value_->number) > kLargestNumber) refuse("between -1e9 and 1e9");
  return value_->number;
}

double Field::positive() const {
  if (number() <= kSamePosition) refuse(number() > 0 ? "greater than 1e-8" : "greater than 0");
  return number();
}

int Field::integer(int least, int most) const {
  const double value = value_->number;
  if (value_->kind != Json::Kind::number || value != std::floor(value) || value < least ||
      value > most) {
    refuse("a whole number from " + std::to_string(least) + " to " + std::to_string(most));
  }
  return static_cast<int>(value);
}

Vec3 Field::point() const {
  const auto xyz = list([](const Field& item) { return item.number(); }, 3, 3);
  return {xyz[0], xyz[1], xyz[2]};
}

Vec3 Field::direction() const {
  const Vec3 vector = point();
  if (length(vector) == 0) fail("invalid-value", "a direction cannot be [0, 0, 0]");
  return vector;
}

void Field::refuse(const std::string& expected) const {
  throw Error("invalid-value", where() + " must be " + expected + ", not " + described(*value_));
}

void Field::fail(const char* code, const std::string& reason) const {
  throw Error(code, (where().empty() ? "" : where() + ": ") + reason);
}

std::string Field::path() const {
  if (parent_ == nullptr) return "";
  const std::string above = parent_->path();
  if (parent_->value_->kind == Json::Kind::array) {
    return above + "[" + std::to_string(value_ - parent_->value_->items.data()) + "]";
  }
  return above + (above.empty() ? "" : ".") + value_->key;
}

std::string Field::where() const {
  return std::string(place_) + (place_.empty() || parent_ == nullptr ? "" : ": ") + path();
}

}  // namespace kumiki
