#pragma once

#include <string>
#include <vector>

#include "drawing/read_drawing.h"
#include "model/shapes/outline.h"

namespace kumiki {

struct FileProfile {
  /// In mm, in the file's own coordinates, with y up the page.
  Profile profile;
  /// What was left out, mended or assumed.
  std::vector<std::string> warnings;
};

/// What the solid lines and the filled shapes of a DXF or SVG file enclose. Throws as
/// `drawing::read_sheet` does, `no-profile` if they enclose nothing, and `limit-exceeded`.
FileProfile read_profile_file(const drawing::DrawingFile& file);

}  // namespace kumiki
