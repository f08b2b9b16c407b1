#include <algorithm>
#include <cstdint>
#include <iterator>
#include <nlohmann/json.hpp>
#include <set>
#include <utility>

#include "document/json.h"
#include "geometry/error.h"

namespace kumiki {
namespace {

constexpr std::size_t kMaxDepth = 200;
constexpr std::size_t kMaxValues = 16'000'000;
constexpr std::size_t kMaxReasonLength = 120;

/// Feeds the parser and records how far it has read, which its events do not tell.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char* at;
  const char** reached;

  const char& operator*() const { return *at; }
  Cursor& operator++() {
    *reached = ++at;
    return *this;
  }
  bool operator==(const Cursor&) const = default;
};

bool starts_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0) != 0x80; }

/// The line and column of the last character of `read`.
std::string place_after(std::string_view read) {
  if (!read.empty()) read.remove_suffix(1);
  const std::string_view line = read.substr(read.rfind('\n') + 1);
  return "line " + std::to_string(std::count(read.begin(), read.end(), '\n') + 1) + ", column " +
         std::to_string(std::count_if(line.begin(), line.end(), starts_character) + 1);
}

/// The library's message, less its own code, place and quotation of the input.
std::string reason_in(std::string message) {
  if (message.find("number overflow") != std::string::npos) return "this number is too large";
  if (const auto dash = message.find(" - "); dash != std::string::npos) message.erase(0, dash + 3);
  message.resize(std::min({message.size(), message.find("; last read"), kMaxReasonLength}));
  if (message == "invalid literal") {
    message += "; text needs double quotes, and JSON has no comments";
  }
  return message;
}

/// Builds the value from the parser's events.
class Builder {
 public:
  explicit Builder(std::string_view text) : text_(text), reached_(text.data()) {}

  Json build() && {
    nlohmann::json::sax_parse(Cursor{text_.data(), &reached_},
                              Cursor{text_.data() + text_.size(), &reached_}, this);
    return std::move(open_.front().value.items.front());
  }

  bool null() { return add(Json::Kind::null, "null"); }
  bool boolean(bool value) { return add(Json::Kind::boolean, value ? "true" : "false"); }
  bool number_integer(std::int64_t value) { return add_integer(value); }
  bool number_unsigned(std::uint64_t value) { return add_integer(value); }
  bool number_float(double value, const std::string& digits) {
    return add(Json::Kind::number, digits, value);
  }
  bool string(std::string& text) { return add(Json::Kind::string, std::move(text)); }
  bool binary(nlohmann::json::binary_t& /*bytes*/) { return false; }
  bool start_object(std::size_t /*size*/) { return open(Json::Kind::object); }
  bool start_array(std::size_t /*size*/) { return open(Json::Kind::array); }
  bool end_object() { return close(); }
  bool end_array() { return close(); }

  bool key(std::string& name) {
    if (!open_.back().keys.insert(name).second) {
      fail("invalid-json", "the key " + json_string(name) + " appears twice");
    }
    key_ = std::move(name);
    return true;
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const std::exception& error) {
    fail("invalid-json", "not valid JSON: " + reason_in(error.what()));
  }

 private:
  struct Container {
    Json value;
    std::set<std::string> keys;
  };

  [[noreturn]] void fail(const char* code, const std::string& reason) const {
    throw Error(code, place_after(text_.substr(0, reached_ - text_.data())) + ": " + reason);
  }

  template <typename Integer>
  bool add_integer(Integer value) {
    return add(Json::Kind::number, std::to_string(value), static_cast<double>(value));
  }

  bool add(Json::Kind kind, std::string text, double number = 0) {
    count_value();
    open_.back().value.items.push_back(
        {kind, number, std::move(text), {}, std::exchange(key_, {})});
    return true;
  }

  void count_value() {
    if (++values_ <= kMaxValues) return;
    fail("limit-exceeded", "it has more than " + std::to_string(kMaxValues) + " values");
  }

  bool open(Json::Kind kind) {
    count_value();
    if (open_.size() > kMaxDepth) {
      fail("limit-exceeded", "nested more than " + std::to_string(kMaxDepth) + " levels deep");
    }
    open_.push_back({{kind, 0, {}, {}, std::exchange(key_, {})}, {}});
    return true;
  }

  bool close() {
    Json done = std::move(open_.back().value);
    open_.pop_back();
    open_.back().value.items.push_back(std::move(done));
    return true;
  }

  std::string_view text_;
  const char* reached_;
  /// The first one only receives the finished value.
  std::vector<Container> open_{1};
  std::string key_;
  std::size_t values_ = 0;
};

}  // namespace

Json read_json(std::string_view text) {
  if (text.find_first_not_of(" \t\r\n") == std::string_view::npos) {
    throw Error("invalid-json", "the file is empty");
  }
  return Builder(text).build();
}

}  // namespace kumiki
