#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

/// What a layer's name says of its lines, in the languages that drawings commonly come in.
std::optional<Role> role_of_layer(std::string_view name);

/// What a linetype's name says of its lines.
std::optional<Role> role_of_linetype(std::string_view name);

/// Even dashes are hidden edges, and long dashes among short ones a centre line. `dashes` holds the
/// lengths of the drawn parts of one period; none means a continuous line.
Role role_of_dashes(const std::vector<double>& dashes);

}  // namespace kumiki::drawing
