#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawing/reading.h"

namespace kumiki::drawing {

/// A DXF or SVG file. The content decides which; the name only appears in messages.
struct DrawingFile {
  std::string name;
  std::string bytes;
};

/// What the user knows better than the sheet.
struct ReadOptions {
  std::optional<Projection> projection;
  std::optional<double> millimetres_per_unit;
};

/// Reads one sheet, or one file per view in the order front, top, right. Returns the plausible
/// readings, likeliest first and never none. The layout seldom settles the angle of projection, so
/// the caller keeps the first reading whose lines a solid explains best.
/// Throws `Error` with the code `unsupported-format`, `bad-drawing`, `empty-drawing` or `one-view`.
std::vector<Reading> read_drawing(const std::vector<DrawingFile>& files,
                                  const ReadOptions& options = {});

}  // namespace kumiki::drawing
