#include "drawing/picture/resolution.h"

#include <array>

#include "drawing/sheet.h"

namespace kumiki::drawing::picture {
namespace {

/// A5 to A0, then letter, legal and ANSI B to E, by their long side in mm and their shape.
bool is_standard_sheet(Vec2 size) {
  constexpr std::array<Vec2, 12> kSheets{{{210, 148},
                                          {297, 210},
                                          {420, 297},
                                          {594, 420},
                                          {841, 594},
                                          {1189, 841},
                                          {279.4, 215.9},
                                          {355.6, 215.9},
                                          {431.8, 279.4},
                                          {558.8, 431.8},
                                          {863.6, 558.8},
                                          {1117.6, 863.6}}};
  const Vec2 landscape{std::max(size.x, size.y), std::min(size.x, size.y)};
  return std::any_of(kSheets.begin(), kSheets.end(),
                     [&](Vec2 sheet) { return distance(sheet, landscape) < 1; });
}

/// Desktops are magnified in steps of a quarter from 96 dpi, or by 2 and 3 from 72 dpi.
bool describes_a_screen(double dpi) {
  constexpr std::array<double, 5> kMagnified{120, 144, 168, 192, 216};
  return dpi < 99 || std::any_of(kMagnified.begin(), kMagnified.end(),
                                 [&](double screen) { return std::abs(dpi - screen) < 0.5; });
}

}  // namespace

std::optional<double> pixel_size(Vec2 pixels, std::optional<double> resolution) {
  if (!resolution || !(*resolution >= 20 && *resolution <= 10000)) return std::nullopt;
  // PNG counts whole pixels to the metre, which makes 199.9996 of 200.
  const double whole = std::round(*resolution);
  const double size =
      kMillimetresPerInch / (std::abs(*resolution - whole) < 0.03 ? whole : *resolution);
  if (describes_a_screen(*resolution) && !is_standard_sheet(pixels * size)) return std::nullopt;
  return size;
}

}  // namespace kumiki::drawing::picture
