#pragma once

#include "drawing/read_drawing.h"
#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Reads a file in whichever format its content shows.
/// Throws `Error` with the code `unsupported-format`, `bad-drawing` or `empty-drawing`.
Sheet read_sheet(const DrawingFile& file);

/// The same, but a sheet without marks is no error.
Sheet read_any_sheet(const DrawingFile& file);

}  // namespace kumiki::drawing
