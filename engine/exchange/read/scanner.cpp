#include "exchange/read/scanner.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "drawing/text.h"
#include "exchange/text.h"
#include "geometry/error.h"

namespace kumiki::exchange {
namespace {

/// Up to 15 digits and their power of ten are exact in a double, so one division rounds rightly.
/// The C library takes ten times as long over each of a large file's millions of numbers.
std::optional<double> short_number(std::string_view word) {
  const bool negative = word.starts_with('-');
  if (negative) word.remove_prefix(1);
  int shift = 0;
  if (const std::size_t e = word.find_first_of("eE"); e != std::string_view::npos) {
    const std::string_view power = word.substr(e + 1);
    if (power.size() != 3 || (power[0] != '+' && power[0] != '-') || power[1] != '0' ||
        !drawing::is_digit(power[2])) {
      return {};
    }
    shift = power[0] == '+' ? '0' - power[2] : power[2] - '0';
    word = word.substr(0, e);
  }
  const std::size_t point = word.find('.');
  if (word.empty() || word == "." || word.size() > 15) return {};
  double value = 0;
  for (std::size_t i = 0; i < word.size(); ++i) {
    if (i == point) continue;
    if (!drawing::is_digit(word[i])) return {};
    value = 10 * value + (word[i] - '0');
    if (i > point) ++shift;
  }
  if (shift > 22) return {};
  double power = 1;
  for (int i = 0; i < std::abs(shift); ++i) power *= 10;
  value = shift > 0 ? value / power : value * power;
  return negative ? -value : value;
}

}  // namespace

std::string_view Scanner::take(std::size_t count) {
  const std::string_view taken = rest_.substr(0, count);
  rest_.remove_prefix(taken.size());
  return taken;
}

bool Scanner::skip(std::string_view mark) {
  if (!rest_.starts_with(mark)) return false;
  take(mark.size());
  return true;
}

std::string_view Scanner::take_through(std::string_view mark) {
  const std::string_view before = take(rest_.find(mark));
  if (!skip(mark)) fail_cut_off();
  return before;
}

double Scanner::number(std::string_view word) const {
  std::optional<double> value = short_number(word);
  if (!value) value = drawing::parse_number(word);
  if (!value) fail_expecting("a number", word);
  return *value;
}

double Scanner::coordinate(std::string_view word, Precision& precision) const {
  const double value = number(word);
  precision.note(value, word);
  return value;
}

Index Scanner::index(std::string_view word, std::size_t count, const char* of) const {
  const double value = number(word);
  if (value != std::floor(value)) fail_expecting("a whole number", word);
  if (value < 0 || value >= static_cast<double>(count)) {
    fail(fill("the index % is out of range, as there are % %",
              {drawing::quotation(word), count, of}));
  }
  return static_cast<Index>(value);
}

void Scanner::fail(const std::string& cause) const {
  const std::string_view read = text_.substr(0, text_.size() - rest_.size());
  const auto ends = std::max(std::count(read.begin(), read.end(), '\n'),
                             std::count(read.begin(), read.end(), '\r'));
  throw Error("bad-file", fill("line %: %", {ends + 1, cause}));
}

void Scanner::fail_expecting(const std::string& wanted, std::string_view found) const {
  if (done()) fail_cut_off();
  fail(fill("expected % but found %",
            {wanted, found.empty() ? "nothing" : drawing::quotation(found)}));
}

void Scanner::fail_cut_off() const { fail("the file is cut off here; copy or export it again"); }

}  // namespace kumiki::exchange
