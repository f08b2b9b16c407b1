#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "exchange/read/soup.h"

namespace kumiki::exchange {

constexpr std::string_view kSpace = " \t\r\n\f\v";

/// A place in the text of a file. Its refusals have the code `bad-file`, and name the line.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text), rest_(text) {}

  [[nodiscard]] std::string_view rest() const { return rest_; }
  [[nodiscard]] bool done() const { return rest_.empty(); }

  /// Goes to where `piece` of the text starts.
  void move_to(std::string_view piece) { rest_ = text_.substr(piece.data() - text_.data()); }

  /// All that is left, if there are fewer characters.
  std::string_view take(std::size_t count);
  std::string_view take_until(std::string_view stops) { return take(rest_.find_first_of(stops)); }
  void skip_any(std::string_view these) { take(rest_.find_first_not_of(these)); }
  bool skip(std::string_view mark);

  /// Refuses the file as cut off if `mark` never comes.
  std::string_view take_through(std::string_view mark);

  /// The number that `word` spells, with a decimal point or a decimal comma.
  [[nodiscard]] double number(std::string_view word) const;
  [[nodiscard]] double coordinate(std::string_view word, Precision& precision) const;

  /// Refuses an index, counted from zero, that is not below `count`.
  [[nodiscard]] Index index(std::string_view word, std::size_t count, const char* of) const;

  [[noreturn]] void fail(const std::string& cause) const;
  [[noreturn]] void fail_expecting(const std::string& wanted, std::string_view found) const;
  [[noreturn]] void fail_cut_off() const;

 private:
  std::string_view text_;
  std::string_view rest_;
};

}  // namespace kumiki::exchange
