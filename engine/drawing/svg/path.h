#pragma once

#include <string_view>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing::svg {

/// The strokes from one move of the pen to the next.
using Subpath = std::vector<Stroke>;

/// The subpaths of the `d` attribute of a path on this line. Throws `Fault`.
std::vector<Subpath> parse_path(std::string_view data, std::size_t line);

}  // namespace kumiki::drawing::svg
