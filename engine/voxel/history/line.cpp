#include "voxel/history/line.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>

#include "geometry/error.h"

namespace kumiki::voxel {
namespace {

/// It is far past any real one, and products of such stay finite.
constexpr double kLargestNumber = 1e9;

constexpr std::size_t kLongestQuotation = 40;

/// The length of the blank that a text begins with. Word processors put in unbreakable ones.
std::size_t blank_length(std::string_view text) {
  if (text[0] == ' ' || text[0] == '\t') return 1;
  if (text[0] != '\xc2' && text[0] != '\xe3') return 0;
  return text.starts_with("\u00a0") ? 2 : text.starts_with("\u3000") ? 3 : 0;
}

bool same_letter(char a, char b) {
  const auto lower = [](char letter) {
    return letter >= 'A' && letter <= 'Z' ? letter + 32 : letter;
  };
  return lower(a) == lower(b);
}

}  // namespace

void refuse_line(const std::string& reason) { throw Error("bad-history", reason); }

std::string quoted_word(std::string_view word) {
  if (word.size() <= kLongestQuotation) return '"' + std::string(word) + '"';
  std::size_t end = kLongestQuotation;
  while (end > 0 && (word[end] & 0xc0) == 0x80) --end;
  return '"' + std::string(word.substr(0, end)) + "...\"";
}

Line::Line(std::string_view text) : rest_(text.substr(0, text.find('#'))) { skip(0); }

std::string_view Line::next() const {
  std::size_t end = 0;
  while (end < rest_.size() && blank_length(rest_.substr(end)) == 0) ++end;
  return rest_.substr(0, end);
}

void Line::skip(std::size_t letters) {
  do {
    rest_.remove_prefix(letters);
  } while (!at_end() && (letters = blank_length(rest_)) > 0);
}

bool Line::take(std::string_view keyword) {
  const std::string_view found = next();
  if (!std::equal(found.begin(), found.end(), keyword.begin(), keyword.end(), same_letter)) {
    return false;
  }
  keyword_ = found;
  skip(found.size());
  return true;
}

std::string_view Line::word(const char* what) {
  if (at_end()) refuse(what);
  const std::string_view found = next();
  skip(found.size());
  return found;
}

int Line::choice(const char* what, std::initializer_list<std::string_view> keywords) {
  std::string expected = what;
  for (const std::string_view& keyword : keywords) {
    if (take(keyword)) return static_cast<int>(&keyword - keywords.begin());
    expected.append(&keyword == keywords.begin() ? " (" : ", ").append(keyword);
  }
  refuse(expected + ")");
}

double Line::number() {
  std::string digits(next());
  constexpr std::string_view kMinus = "\u2212";
  if (digits.starts_with(kMinus)) digits.replace(0, kMinus.size(), "-");
  char* end = nullptr;
  const double value = std::strtod(digits.c_str(), &end);
  const std::string expected = "a number for " + quoted_word(keyword_);
  if (digits.find(',') != std::string::npos)
    refuse(expected + ", with a decimal point and no comma");
  if (at_end() || *end != 0 || digits.find_first_not_of("0123456789+-.eE") != std::string::npos) {
    refuse(expected);
  }
  if (std::abs(value) > kLargestNumber) refuse(expected + " between -1e9 and 1e9");
  skip(next().size());
  return value;
}

Vec3 Line::triple() { return {number(), number(), number()}; }

void Line::refuse(const std::string& expected) const {
  refuse_line("expected " + expected + ", but " +
              (at_end() ? "the line ends" : "found " + quoted_word(next())));
}

}  // namespace kumiki::voxel
