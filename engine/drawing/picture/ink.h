#pragma once

#include "drawing/picture/bitmap.h"

namespace kumiki::drawing::picture {

/// The value of a pixel that a line covers wholly. Noise may make one darker.
constexpr double kFullInk = 200;

/// Less of a pixel than this share is not counted as inked.
constexpr double kFaintInk = 0.2;

/// How much ink lies on each pixel of a picture, whatever its paper and its lighting.
struct Ink {
  Bitmap amounts;
  /// From the straightened sheet, whose y points up, to the bitmap.
  Map2 to_pixels;

  /// From 0 for paper to about 1, at a point of the sheet.
  [[nodiscard]] double at(Vec2 point) const {
    return value_at(amounts, to_pixels.point(point), 0) / kFullInk;
  }
};

/// Takes the paper away: light or dark, tinted or unevenly lit.
/// Throws `empty-drawing` for a blank picture, and `not-a-drawing` where little of it is paper.
Bitmap ink_amounts(const Bitmap& grey);

/// The usual width of the inked strokes in pixels, roughly.
double rough_width(const Bitmap& amounts);

/// Whether pixels are either inked or bare, so that slopes and curves are drawn as steps.
bool is_stepped(const Bitmap& amounts);

/// Throws the `not-a-drawing` error.
[[noreturn]] void refuse_as_no_drawing(const char* evidence);

}  // namespace kumiki::drawing::picture
