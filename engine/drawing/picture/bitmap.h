#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "drawing/vec2.h"

namespace kumiki::drawing::picture {

/// One byte a pixel, row by row from the top. The pixel (x, y) covers the square from that point
/// to (x + 1, y + 1).
struct Bitmap {
  int width = 0;
  int height = 0;
  std::vector<std::uint8_t> values;

  Bitmap() = default;
  Bitmap(int columns, int rows, std::uint8_t value)
      : width(columns), height(rows), values(index(0, rows), value) {}

  [[nodiscard]] std::size_t index(int x, int y) const {
    return static_cast<std::size_t>(y) * static_cast<std::size_t>(width) +
           static_cast<std::size_t>(x);
  }
  [[nodiscard]] std::uint8_t at(int x, int y) const { return values[index(x, y)]; }
  [[nodiscard]] Vec2 size() const {
    return {static_cast<double>(width), static_cast<double>(height)};
  }
};

/// The value at a point, interpolated between the pixels' centres, or `outside`.
double value_at(const Bitmap& bitmap, Vec2 point, double outside);

/// Averages squares of `factor` pixels a side.
Bitmap shrunk(const Bitmap& bitmap, int factor);

/// The bounds of the image of a bitmap under a map of its pixels.
Rect bounds(const Bitmap& bitmap, const Map2& map);

/// Darkens `target` with `source`, whose pixels `map` takes to those of the target.
void paste(Bitmap& target, const Bitmap& source, const Map2& map);

/// The picture the right way up, for an EXIF orientation from 1 to 8, and with square pixels where
/// they were `aspect` times as high as wide.
Bitmap upright(Bitmap bitmap, int orientation, double aspect);

}  // namespace kumiki::drawing::picture
