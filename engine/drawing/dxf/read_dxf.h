#pragma once

#include <string>
#include <string_view>

#include "drawing/sheet.h"

namespace kumiki::drawing::dxf {

/// Reads a text or binary DXF file: its model space, or its paper space where the model is empty.
/// Throws the `bad-drawing` error.
Sheet read_dxf(const std::string& name, std::string_view bytes);

}  // namespace kumiki::drawing::dxf
