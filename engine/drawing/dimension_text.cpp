#include "drawing/dimension_text.h"

#include <string>

#include "drawing/text.h"

namespace kumiki::drawing {
namespace {

/// Drops a count, as in "4x Ø6", and the signs that may stand before the number.
std::string_view without_prefix(std::string_view text) {
  std::string_view rest = text;
  if (take_number(rest)) {
    rest = trimmed(rest);
    for (const std::string_view times : {"x", "×", "-"}) {
      const bool fraction = times == "-" && contains_any(rest, {"/", "-0"});
      if (rest.starts_with(times) && !fraction) text = trimmed(rest.substr(times.size()));
    }
  }
  for (const std::string_view sign : {"(", "s", "r", "m", "Ø", "ø", "⌀", "∅", "φ", "Φ", "□"}) {
    if (text.starts_with(sign)) text = trimmed(text.substr(sign.size()));
  }
  return text;
}

/// Takes "/2" after a numerator, or " 1/2" after a whole number.
std::optional<double> take_fraction(std::string_view& text, double leading) {
  std::string_view rest = text;
  double whole = 0;
  std::optional<double> numerator = leading;
  if (rest.starts_with(' ') || rest.starts_with('-')) {
    rest = trimmed(rest.substr(1));
    whole = leading;
    numerator = !rest.empty() && is_digit(rest[0]) ? take_number(rest) : std::nullopt;
  }
  if (!numerator || !(rest.starts_with('/') || rest.starts_with('#'))) return std::nullopt;
  rest.remove_prefix(1);
  const double denominator = take_number(rest).value_or(0);
  if (denominator < 2) return std::nullopt;
  text = rest;
  return whole + *numerator / denominator;
}

std::optional<double> unit_of(std::string_view suffix) {
  if (suffix.starts_with("mm")) return 1;
  if (suffix.starts_with("cm")) return 10;
  if (suffix.starts_with('"') || suffix == "in" || suffix.starts_with("″")) {
    return kMillimetresPerInch;
  }
  return suffix == "m" ? std::optional(1000.0) : std::nullopt;
}

}  // namespace

std::optional<Dimension> read_dimension(std::string_view text, double drawn) {
  std::string lower = lowered(trimmed(text));
  if (!(drawn > 0) || contains_any(lower, {"°", "º", "deg", ":", "'"})) return std::nullopt;
  std::replace(lower.begin(), lower.end(), ',', '.');
  const std::string_view number = without_prefix(lower);
  std::string_view rest = number;
  const std::optional<double> value = take_number(rest);
  if (!value || *value <= 0) return std::nullopt;

  const std::string_view digits = number.substr(0, number.size() - rest.size());
  const std::size_t point = digits.find('.');
  const std::size_t decimals = point == std::string_view::npos ? 0 : digits.size() - point - 1;
  Dimension dimension{drawn, *value, 0.5 * std::pow(0.1, static_cast<double>(decimals)), {}};
  if (const std::optional<double> fraction = take_fraction(rest, *value)) {
    dimension.stated = *fraction;
    dimension.rounding = 1.0 / 128;
  }
  dimension.unit = unit_of(trimmed(rest));
  return dimension;
}

}  // namespace kumiki::drawing
