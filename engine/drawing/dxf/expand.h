#pragma once

#include <string>

#include "drawing/dxf/document.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::dxf {

enum class Space { kModel, kPaper };

/// Draws one space of the document, with its blocks expanded. Frozen layers are left out, and so
/// are layers that are off, unless `with_off_layers`. Throws `Fault`.
Sheet expand(const std::string& name, const Document& document, Space space, bool with_off_layers);

}  // namespace kumiki::drawing::dxf
