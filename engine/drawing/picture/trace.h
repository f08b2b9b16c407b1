#pragma once

#include <functional>
#include <optional>

#include "drawing/picture/bitmap.h"
#include "drawing/sheet.h"

namespace kumiki::drawing::picture {

/// Hears the name of each stage as it begins, and the share of the work that is done.
using Progress = std::function<void(const char* stage, double share)>;

/// The straightened picture, to show under the lines.
struct Backdrop {
  Bitmap grey;
  /// In the file's coordinates, whose y points down.
  Rect box;
};

struct Traced {
  /// Its unit is a pixel of the picture. It has no name.
  Sheet sheet;
  /// From the picture's pixels to the sheet.
  Map2 straighten;
  Backdrop backdrop;
};

/// Finds the lines of a drawing in a picture of it. `resolution` is what its file states, in pixels
/// to the inch; one that only describes a screen is not believed.
/// Throws `Error` with the code `too-coarse`, `empty-drawing`, `not-a-drawing` or `too-large`.
Traced trace(const Bitmap& grey, std::optional<double> resolution, const Progress& progress = {});

/// A picture as its file stores it.
struct Stored {
  Bitmap grey;
  /// Pixels to the inch along a row and along a column, or zero.
  Vec2 resolution;
  /// As in EXIF.
  int orientation = 1;
};

/// Traces a picture once it is the right way up and has square pixels.
Traced trace(Stored stored, const Progress& progress = {});

}  // namespace kumiki::drawing::picture
