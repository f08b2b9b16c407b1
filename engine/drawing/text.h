#pragma once

#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kumiki::drawing {

/// The bytes of a text file without a byte-order mark, and with UTF-16 or UTF-32 turned into UTF-8.
std::string narrowed(std::string_view bytes);

void append_utf8(std::string& text, char32_t character);
bool is_utf8(std::string_view text);

std::string_view trimmed(std::string_view text);

/// Lowers the ASCII letters only.
std::string lowered(std::string_view text);

/// The trimmed, non-empty pieces of `text` between any of the `separators`.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);

bool contains_any(std::string_view text, std::initializer_list<std::string_view> words);

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

/// Takes a finite decimal number off the front of `text`, if one is there.
std::optional<double> take_number(std::string_view& text);

/// The number that fills `text`, written with a decimal point or a decimal comma.
std::optional<double> parse_number(std::string_view text);

/// A short quotation of a file's text that is safe to put in a message.
std::string quotation(std::string_view text);

/// A number for a message, to six significant digits.
std::string figure(double value);

}  // namespace kumiki::drawing
