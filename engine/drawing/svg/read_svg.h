#pragma once

#include <string>
#include <string_view>

#include "drawing/sheet.h"

namespace kumiki::drawing::svg {

/// Reads an SVG file. The sheet's units are the user units of the root element. It opens no other
/// file and runs no script. Throws the `bad-drawing` error.
Sheet read_svg(const std::string& name, std::string_view text);

}  // namespace kumiki::drawing::svg
