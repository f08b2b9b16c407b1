#pragma once

#include <optional>

#include "drawing/vec2.h"

namespace kumiki::drawing::picture {

/// The size of a pixel on paper, in mm. Screenshots and editors state a resolution such as 72 or 96
/// dpi whatever they show, so those count only for a picture that is then a standard sheet.
std::optional<double> pixel_size(Vec2 pixels, std::optional<double> resolution);

}  // namespace kumiki::drawing::picture
