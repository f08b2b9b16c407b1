#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "exchange/skin/skin.h"

namespace kumiki::exchange {

using brep::Index;
using brep::Indices;
using brep::kNone;

/// A colour is `kPainted | 0xRRGGBB` in sRGB, or zero where there is none.
using Paint = std::uint32_t;
constexpr Paint kPainted = 1U << 24U;

/// What stands in for no colour, where a format wants one for every face.
constexpr Paint kPlainGrey = kPainted | 0xCCCCCCU;

/// Red, green and blue, from 0 to 1.
inline Vec3 channels(Paint paint) {
  return Vec3{1.0 * (paint >> 16U & 255U), 1.0 * (paint >> 8U & 255U), 1.0 * (paint & 255U)} / 255;
}

inline Paint paint_of(const Vec3& rgb) {
  Paint paint = 1;
  for (int i = 0; i < 3; ++i) paint = paint << 8U | std::lround(std::clamp(rgb[i], 0.0, 1.0) * 255);
  return paint;
}

/// A model's result, ready to be written.
struct Part {
  std::string name;
  brep::Skin skin;
  std::vector<std::string> body_names;
};

/// The paints of the part's faces, each once and in order. Empty if none has a colour.
inline std::vector<Paint> palette_of(const Part& part) {
  std::vector<Paint> paints;
  for (const brep::SkinTriangle& triangle : part.skin.triangles) {
    const auto place = std::lower_bound(paints.begin(), paints.end(), triangle.paint);
    if (place == paints.end() || *place != triangle.paint) paints.insert(place, triangle.paint);
  }
  if (paints.size() == 1 && paints[0] == 0) paints.clear();
  return paints;
}

inline std::size_t place_in(const std::vector<Paint>& palette, Paint paint) {
  return std::lower_bound(palette.begin(), palette.end(), paint) - palette.begin();
}

}  // namespace kumiki::exchange
