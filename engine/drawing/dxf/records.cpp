#include "drawing/dxf/records.h"

#include <cstdint>
#include <cstring>
#include <limits>
#include <optional>

#include "drawing/text.h"

namespace kumiki::drawing::dxf {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kBinarySentinel = "AutoCAD Binary DXF\r\n\x1A\0"sv;
constexpr double kNoNumber = std::numeric_limits<double>::quiet_NaN();
constexpr int kComment = 999;

enum class Value { kText, kChunk, kDouble, kInt8, kInt16, kInt32, kInt64 };

Value value_of(int code) {
  const auto within = [code](int low, int high) { return code >= low && code <= high; };
  if (within(10, 59) || within(110, 149) || within(210, 239) || within(460, 469) ||
      within(1010, 1059)) {
    return Value::kDouble;
  }
  if (within(60, 79) || within(170, 179) || within(270, 289) || within(370, 389) ||
      within(400, 409) || within(1060, 1070)) {
    return Value::kInt16;
  }
  if (within(90, 99) || within(420, 429) || within(440, 459) || code == 1071) return Value::kInt32;
  if (within(160, 169)) return Value::kInt64;
  if (within(290, 299)) return Value::kInt8;
  return within(310, 319) || code == 1004 ? Value::kChunk : Value::kText;
}

class TextGroups {
 public:
  explicit TextGroups(std::string_view text) : rest_(text) {}

  std::optional<Group> next() {
    while (!rest_.empty()) {
      const std::string_view head = take_line();
      if (head.empty() || head == "\x1A") continue;
      if (head.size() > 4 || head.find_first_not_of("-0123456789") != std::string_view::npos) {
        // Some programs leave a raw line break in a text.
        if (after_prose_ || rest_.empty()) continue;
        throw Fault{line_, "expected a group code but found " + quotation(head)};
      }
      if (rest_.empty()) break;
      Group group{static_cast<int>(parse_number(head).value_or(-1)), take_line(), kNoNumber, line_};
      if (value_of(group.code) >= Value::kDouble) {
        group.number = parse_number(group.text).value_or(kNoNumber);
      }
      after_prose_ = group.code == 1 || group.code == 3 || group.code == 1000;
      return group;
    }
    return std::nullopt;
  }

 private:
  std::string_view take_line() {
    std::size_t end = 0;
    while (end < rest_.size() && rest_[end] != '\n' && rest_[end] != '\r') ++end;
    const std::string_view line = rest_.substr(0, end);
    rest_.remove_prefix(end);
    // A file that had its line ends converted twice ends its lines with CR CR LF.
    const std::size_t ending = rest_.starts_with("\r\r\n") ? 3 : rest_.starts_with("\r\n") ? 2 : 1;
    rest_.remove_prefix(std::min(ending, rest_.size()));
    ++line_;
    return trimmed(line);
  }

  std::string_view rest_;
  std::size_t line_ = 0;
  bool after_prose_ = false;
};

class BinaryGroups {
 public:
  /// Up to R12 a code takes one byte, and later two. The first code is 0, so its second byte tells.
  explicit BinaryGroups(std::string_view bytes)
      : bytes_(bytes), wide_codes_(bytes.size() > at_ + 1 && bytes[at_ + 1] == 0) {}

  std::optional<Group> next() {
    Group group{0, {}, kNoNumber, at_};
    group.code = wide_codes_ ? take<std::int16_t>() : take<std::uint8_t>();
    if (!wide_codes_ && group.code == 255) group.code = take<std::int16_t>();
    const Value value = value_of(group.code);
    if (value == Value::kText) {
      const std::size_t end = std::min(bytes_.find('\0', at_), bytes_.size());
      if (at_ < end) group.text = trimmed(bytes_.substr(at_, end - at_));
      at_ = end + 1;
    } else if (value == Value::kChunk) {
      const std::size_t size = take<std::uint8_t>();
      at_ += size;
    } else {
      group.number = take_value(value);
    }
    return at_ <= bytes_.size() ? std::optional(group) : std::nullopt;
  }

 private:
  template <typename Number>
  Number take() {
    Number value{};
    if (at_ + sizeof value <= bytes_.size()) std::memcpy(&value, &bytes_[at_], sizeof value);
    at_ += sizeof value;
    return value;
  }

  double take_value(Value value) {
    if (value == Value::kInt8) return take<std::uint8_t>();
    if (value == Value::kInt16) return take<std::int16_t>();
    if (value == Value::kInt32) return take<std::int32_t>();
    return value == Value::kInt64 ? static_cast<double>(take<std::int64_t>()) : take<double>();
  }

  std::string_view bytes_;
  std::size_t at_ = kBinarySentinel.size();
  bool wide_codes_;
};

template <typename Groups>
std::vector<Record> collect(Groups groups) {
  std::vector<Record> records;
  while (const std::optional<Group> group = groups.next()) {
    if (group->code == 0) {
      records.push_back({lowered(group->text), group->place, {}});
      require_few_enough(records.size(), group->place);
      if (records.back().type == "eof") break;
    } else if (group->code != kComment && !records.empty()) {
      records.back().groups.push_back(*group);
    }
  }
  return records;
}

}  // namespace

double number_of(const Group& group) {
  if (std::isfinite(group.number)) return group.number;
  throw Fault{group.place, "group " + std::to_string(group.code) + " needs a number but has " +
                               quotation(group.text)};
}

const Group* Record::find(int code) const {
  for (const Group& group : groups) {
    if (group.code == code) return &group;
  }
  return nullptr;
}

std::string_view Record::text(int code) const {
  const Group* group = find(code);
  return group != nullptr ? group->text : std::string_view();
}

double Record::number(int code, double otherwise) const {
  const Group* group = find(code);
  return group != nullptr ? number_of(*group) : otherwise;
}

int Record::integer(int code, int otherwise) const {
  return static_cast<int>(std::clamp(number(code, otherwise), -2e9, 2e9));
}

bool Record::flag(int code, unsigned bit) const {
  return (static_cast<unsigned>(integer(code)) & bit) != 0;
}

Vec2 Record::point(int code) const { return {number(code), number(code + 10)}; }

Vec3 Record::point3(int code) const { return {number(code), number(code + 10), number(code + 20)}; }

std::vector<double> Record::numbers(int code) const {
  std::vector<double> values;
  for (const Group& group : groups) {
    if (group.code == code) values.push_back(number_of(group));
  }
  return values;
}

std::vector<Vec2> Record::points(int code) const {
  std::vector<Vec2> values;
  for (const Group& group : groups) {
    if (group.code == code) values.push_back({number_of(group), 0});
    if (group.code == code + 10 && !values.empty()) values.back().y = number_of(group);
  }
  return values;
}

bool is_binary(std::string_view bytes) { return bytes.starts_with(kBinarySentinel); }

std::vector<Record> read_records(std::string_view bytes) {
  return is_binary(bytes) ? collect(BinaryGroups(bytes)) : collect(TextGroups(bytes));
}

}  // namespace kumiki::drawing::dxf
