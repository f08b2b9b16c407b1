#include "drawing/picture/bitmap.h"

#include <array>

namespace kumiki::drawing::picture {

double value_at(const Bitmap& bitmap, Vec2 point, double outside) {
  if (!(point.x >= 0 && point.y >= 0 && point.x <= bitmap.width && point.y <= bitmap.height)) {
    return outside;
  }
  const double x = std::clamp(point.x - 0.5, 0.0, bitmap.width - 1.0);
  const double y = std::clamp(point.y - 0.5, 0.0, bitmap.height - 1.0);
  const int left = static_cast<int>(x);
  const int top = static_cast<int>(y);
  const int right = std::min(left + 1, bitmap.width - 1);
  const auto along = [&](int row) {
    return bitmap.at(left, row) + (x - left) * (bitmap.at(right, row) - bitmap.at(left, row));
  };
  const double upper = along(top);
  return upper + (y - top) * (along(std::min(top + 1, bitmap.height - 1)) - upper);
}

Bitmap shrunk(const Bitmap& bitmap, int factor) {
  Bitmap small(std::max(1, bitmap.width / factor), std::max(1, bitmap.height / factor), 0);
  const int across = std::min(factor, bitmap.width);
  const int down = std::min(factor, bitmap.height);
  for (int y = 0; y < small.height; ++y) {
    for (int x = 0; x < small.width; ++x) {
      int sum = across * down / 2;
      for (int row = y * down; row < (y + 1) * down; ++row) {
        for (int column = x * across; column < (x + 1) * across; ++column) {
          sum += bitmap.at(column, row);
        }
      }
      small.values[small.index(x, y)] = static_cast<std::uint8_t>(sum / (across * down));
    }
  }
  return small;
}

Rect bounds(const Bitmap& bitmap, const Map2& map) {
  const Vec2 size = bitmap.size();
  Rect box;
  for (const Vec2 corner : {Vec2{}, {size.x, 0}, {0, size.y}, size}) box.include(map.point(corner));
  return box;
}

void paste(Bitmap& target, const Bitmap& source, const Map2& map) {
  const Rect box = bounds(source, map);
  const Map2 back = inverse(map);
  const auto cell = [](double at, double limit) {
    return static_cast<int>(std::lround(std::clamp(at, 0.0, limit)));
  };
  const int left = cell(box.low.x, target.width);
  const int right = cell(box.high.x, target.width);
  const int bottom = cell(box.high.y, target.height);
  for (int y = cell(box.low.y, target.height); y < bottom; ++y) {
    for (int x = left; x < right; ++x) {
      std::uint8_t& value = target.values[target.index(x, y)];
      const double pasted = value_at(source, back.point({x + 0.5, y + 0.5}), 255) + 0.01;
      value = std::min(value, static_cast<std::uint8_t>(pasted));
    }
  }
}

Bitmap upright(Bitmap bitmap, int orientation, double aspect) {
  // Where a step along a stored row, and one down a stored column, lead in the picture.
  constexpr std::array<Map2, 8> kTurns{{{{1, 0}, {0, 1}, {}},
                                        {{-1, 0}, {0, 1}, {}},
                                        {{-1, 0}, {0, -1}, {}},
                                        {{1, 0}, {0, -1}, {}},
                                        {{0, 1}, {1, 0}, {}},
                                        {{0, 1}, {-1, 0}, {}},
                                        {{0, -1}, {-1, 0}, {}},
                                        {{0, -1}, {1, 0}, {}}}};
  const bool turned = orientation > 1 && orientation <= 8;
  if (!turned && aspect == 1) return bitmap;
  const Map2 map =
      then(scale_by(1, aspect), kTurns.at(turned ? static_cast<std::size_t>(orientation - 1) : 0));
  const Rect box = bounds(bitmap, map);
  Bitmap result(static_cast<int>(box.size().x), static_cast<int>(box.size().y), 255);
  paste(result, bitmap, then(map, shift_by(-box.low)));
  return result;
}

}  // namespace kumiki::drawing::picture
