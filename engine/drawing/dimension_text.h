#pragma once

#include <optional>
#include <string_view>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// The length that a dimension's text states, such as "Ø12,5", "2X R.25" or "1 1/2"", for a line
/// of the length `drawn`. Nothing for angles and for other text.
std::optional<Dimension> read_dimension(std::string_view text, double drawn);

}  // namespace kumiki::drawing
