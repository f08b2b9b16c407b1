#pragma once

#include <string>
#include <vector>

#include "drawing/corrections.h"

namespace kumiki::drawing {

/// The content decides the format; the name only appears in messages.
struct DrawingFile {
  std::string name;
  std::string bytes;
};

/// Reads one sheet, or one file per view in the order front, top, right.
/// Throws `Error` with the code `unsupported-format`, `bad-drawing` or `empty-drawing`.
std::vector<Sheet> read_sheets(const std::vector<DrawingFile>& files);

/// The plausible readings, likeliest first and never none. The layout seldom settles the angle of
/// projection, so the caller keeps the first reading whose lines a solid explains best.
/// Throws `Error` with the code `bad-drawing`, `empty-drawing`, `one-view` or `unknown-scale`.
/// Precondition: the corrections name only files that there are, and no view twice.
std::vector<Reading> readings_of(const std::vector<Sheet>& sheets, const Corrections& corrections);

/// The lines and outlines of the sheets, for display where there is no reading. It has no views.
Reading overview_of(const std::vector<Sheet>& sheets, const Corrections& corrections);

inline std::vector<Reading> read_drawing(const std::vector<DrawingFile>& files,
                                         const Corrections& corrections = {}) {
  return readings_of(read_sheets(files), corrections);
}

}  // namespace kumiki::drawing
