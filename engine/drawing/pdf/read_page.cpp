#include "drawing/pdf/read_page.h"

#include <utility>

#include "drawing/pdf/paint.h"
#include "geometry/error.h"

namespace kumiki::drawing::pdf {
namespace {

/// A scanned page may have a border or a stamp of up to this many lines.
constexpr std::size_t kLinesOnAScan = 15;
/// A picture on less of its page than this was pasted there at some size, and not scanned.
constexpr double kScanShare = 0.6;
constexpr double kMostPixels = 80e6;

double area_of(const Rect& box) { return box.empty() ? 0 : box.size().x * box.size().y; }

/// From a picture's pixels to the page.
Map2 placement_of(const Picture& picture) {
  const Vec2 size = picture.grey.size();
  return then({{1 / size.x, 0}, {0, -1 / size.y}, {0, 1}}, picture.matrix);
}

Rect pictured_part(const Page& page) {
  Rect box;
  for (const Picture& picture : page.pictures) {
    const Map2 placement = placement_of(picture);
    if (placement.scale() > 1e-6) box.include(bounds(picture.grey, placement));
  }
  return box;
}

void add_labels(Sheet& sheet, const Page& page, const Map2& to_sheet) {
  for (const Text& text : page.texts) {
    const Vec2 middle = text.matrix.point({0, 0.35}) + normalized(text.matrix.x) * (text.width / 2);
    const double height = 0.7 * length(text.matrix.y) * to_sheet.scale();
    sheet.labels.push_back({to_sheet.point(middle), height, text.text});
  }
}

/// Scanners store a page in strips, or as a coarse background under a fine stencil. All are put
/// together at the resolution of the one with the most pixels.
picture::Traced traced_page(const Page& page, const picture::Progress& progress) {
  const Rect box = pictured_part(page);
  const Map2 finest = placement_of(*std::max_element(
      page.pictures.begin(), page.pictures.end(), [](const Picture& a, const Picture& b) {
        return a.grey.values.size() < b.grey.values.size();
      }));
  const double pixel =
      std::max(std::min(length(finest.x), length(finest.y)), std::sqrt(area_of(box) / kMostPixels));
  const Map2 to_pixels = then(shift_by(-box.low), scale_by(1 / pixel, 1 / pixel));
  const auto count = [&](double side) {
    return static_cast<int>(std::lround(std::min(side / pixel, 1e5)));
  };
  picture::Bitmap whole(count(box.size().x), count(box.size().y), 255);
  for (const Picture& picture : page.pictures) {
    const Map2 placement = placement_of(picture);
    if (placement.scale() > 1e-6) paste(whole, picture.grey, then(placement, to_pixels));
  }
  const bool scanned = area_of(box) > kScanShare * page.size.x * page.size.y;
  picture::Traced traced =
      trace(whole, scanned ? std::optional(kPointsPerInch / pixel) : std::nullopt, progress);
  add_labels(traced.sheet, page, then(to_pixels, traced.straighten));
  return traced;
}

}  // namespace

picture::Traced read_page(const Page& page, const picture::Progress& progress) {
  if (progress) progress("reading the page", 0.25);
  Sheet sheet = painted(page);
  const double pictured = area_of(pictured_part(page)) / (page.size.x * page.size.y);
  if (sheet.marks.size() <= kLinesOnAScan && pictured > 0.04) return traced_page(page, progress);
  if (sheet.marks.empty()) {
    throw Error("empty-drawing", "the page shows neither lines nor a picture of a drawing");
  }
  if (pictured > 0.2)
    sheet.warnings.emplace_back("the page's lines were read, and not its pictures");
  add_labels(sheet, page, scale_by(1, -1));
  return {std::move(sheet), {}, {}};
}

}  // namespace kumiki::drawing::pdf
