#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "drawing/vec2.h"

namespace kumiki::drawing::svg {

constexpr double kPixelsPerInch = 96;

/// Skips spaces and commas, then takes a number off the front of `text`, if one is there.
std::optional<double> next_number(std::string_view& text);

/// The numbers of a list, as far as they go.
std::vector<double> numbers_in(std::string_view text);

/// A length in user units. A percentage is of `whole`.
std::optional<double> length_in(std::string_view text, double whole = 0);

/// The map of a `transform` attribute. Nothing where it is malformed.
std::optional<Map2> transform_in(std::string_view text);

/// The id in "#id" or "url(#id)"; empty for anything else, such as another file.
std::string_view id_in(std::string_view reference);

}  // namespace kumiki::drawing::svg
