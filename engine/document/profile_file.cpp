#include "document/profile_file.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "document/profile_spans.h"
#include "drawing/annotation.h"
#include "drawing/marks.h"
#include "drawing/read_sheet.h"
#include "drawing/text.h"
#include "drawing/tolerances.h"
#include "geometry/error.h"
#include "geometry/tolerance.h"
#include "sketch/profile/enclosure.h"
#include "sketch/profile/fit_spans.h"

namespace kumiki {
namespace {

using drawing::Sheet;
using sketch::Span;

/// Gaps are closed up to this share of the profile's size.
constexpr double kWidestGapShare = 1e-3;

constexpr double kMillimetresPerCssPixel = drawing::kMillimetresPerInch / 96;

void warn(Sheet& sheet, const std::string& text) {
  sheet.warnings.push_back(sheet.name + ": " + text);
}

std::string counted(std::size_t count, const std::string& one, const std::string& several) {
  return std::to_string(count) + " " + (count == 1 ? one : several);
}

double millimetres_per_unit(Sheet& sheet) {
  if (sheet.unit) return *sheet.unit;
  if (sheet.y_down) {
    warn(sheet, "it states no size, so it was read as pixels, 96 to the inch");
    return kMillimetresPerCssPixel;
  }
  warn(sheet, std::string("it states no unit, so it was read as ") +
                  (sheet.imperial ? "inches" : "millimetres"));
  return sheet.imperial ? drawing::kMillimetresPerInch : 1;
}

/// Leaves the sheet with just the solid lines and the fills that may be outlines.
void drop_annotation(Sheet& sheet) {
  drawing::set_aside_dimensions(sheet);
  // Without dimensions, a slim triangle is no arrowhead.
  const bool dimensioned = !sheet.dimensions.empty();
  const auto in_fills = dimensioned || sheet.fills.empty() ? 0 : 3 * sheet.arrows.size();
  const std::size_t dropped = std::erase_if(
      sheet.marks, [](const drawing::Mark& mark) { return mark.role != drawing::Role::kVisible; });
  if (dropped > in_fills) {
    warn(sheet, "left out " + counted(dropped - in_fills, "line that is", "lines that are") +
                    " dashed, or part of a dimension or a hatch");
  }
  if (!sheet.labels.empty()) {
    warn(sheet, "left out " + counted(sheet.labels.size(), "text", "texts"));
  }
  std::erase_if(sheet.fills,
                [&](const drawing::Fill& fill) { return dimensioned && fill.outline.size() == 3; });
  if (sheet.marks.empty() || sheet.fills.empty()) return;
  // A white rectangle behind all lines is the paper.
  const drawing::Fill& first = sheet.fills.front();
  const drawing::Rect lines = bounds(with_role(sheet.marks, drawing::Role::kVisible).strokes);
  if (first.white && first.outline.size() == 4 && bounds(first.outline).contains(lines)) {
    sheet.fills.erase(sheet.fills.begin());
  }
}

drawing::Rect extent_of_sheet(const Sheet& sheet) {
  drawing::Rect box;
  for (const drawing::Mark& mark : sheet.marks) box.include(bounds(mark.stroke));
  for (const drawing::Fill& fill : sheet.fills) box.include(bounds(fill.outline));
  return box;
}

[[noreturn]] void refuse_profile(const Sheet& sheet, const char* code, const std::string& cause) {
  throw Error(code, sheet.name + ": " + cause);
}

double exact_slack(double size) {
  return std::max(drawing::kExactShare * size, sketch::kJoinDistance);
}

/// Fills alone are a picture. Among lines, each is one more outline.
std::vector<Span> outlining_spans(const Sheet& sheet, const ProfileScale& scale) {
  std::vector<Span> spans =
      spans_of_strokes(with_role(sheet.marks, drawing::Role::kVisible).strokes, scale);
  for (const Span& span : outlines_of_fills(sheet.fills, scale)) spans.push_back(span);
  if (spans.size() > sketch::kMaxCurves) {
    refuse_profile(sheet, "limit-exceeded",
                   "it has " + std::to_string(spans.size()) + " lines and arcs; a profile has " +
                       std::to_string(sketch::kMaxCurves) + " at most");
  }
  if (sheet.marks.empty()) spans = border_of_fills(sheet.fills, scale, exact_slack(scale.size));
  std::erase_if(spans, [](const Span& span) { return span.size() < sketch::kJoinDistance; });
  // A corner is then where the file has it, and not where an arc's angle puts it.
  std::stable_partition(spans.begin(), spans.end(), [](const Span& span) { return !span.round(); });
  return spans;
}

/// Widens the gaps that count as closed for as long as that joins loose ends.
sketch::Enclosure mended_enclosure(Sheet& sheet, const std::vector<Span>& spans, double size) {
  const double exact = exact_slack(size);
  sketch::Enclosure best = enclosure_of(spans, exact);
  double widest = 0;
  for (const double share : {drawing::kRoundingShare, kWidestGapShare}) {
    if (best.loose_ends.empty() || share * size <= exact) continue;
    sketch::Enclosure wider = enclosure_of(spans, share * size);
    if (wider.unused.size() >= best.unused.size() ||
        wider.loose_ends.size() >= best.loose_ends.size()) {
      continue;
    }
    best = std::move(wider);
    widest = share * size;
  }
  if (widest > 0) warn(sheet, "closed gaps of less than " + drawing::figure(widest) + " mm");
  return best;
}

std::string where_open(const sketch::Enclosure& enclosure, const Sheet& sheet, double unit) {
  if (enclosure.loose_ends.empty()) return "";
  const Vec3 end = enclosure.loose_ends.front() / unit;
  return "; a line ends in the open at " + drawing::figure(end.x + 0.0) + ", " +
         drawing::figure((sheet.y_down ? -end.y : end.y) + 0.0);
}

}  // namespace

FileProfile read_profile_file(const drawing::DrawingFile& file) {
  Sheet sheet = drawing::read_any_sheet(file);
  drop_annotation(sheet);
  const drawing::Rect box = extent_of_sheet(sheet);
  if (box.empty()) {
    refuse_profile(sheet, "no-profile",
                   sheet.labels.empty() ? "it has no solid lines and no filled shapes"
                                        : "it has only text; convert that to paths first");
  }
  const double unit = millimetres_per_unit(sheet);

  const double size = box.diagonal() * unit;
  if (!(std::max({-box.low.x, -box.low.y, box.high.x, box.high.y}) * unit <= kMaxCoordinate)) {
    refuse_profile(sheet, "limit-exceeded", "its lines reach more than 100 m from the origin");
  }
  const std::vector<Span> spans = outlining_spans(sheet, {unit, size});
  const sketch::Enclosure enclosure = mended_enclosure(sheet, spans, size);
  const std::string opening = where_open(enclosure, sheet, unit);
  if (enclosure.profile.empty()) {
    refuse_profile(sheet, "no-profile", "its lines form no closed outline" + opening);
  }
  const auto idle = std::count_if(enclosure.unused.begin(), enclosure.unused.end(),
                                  [&](int i) { return spans[i].size() > kWidestGapShare * size; });
  if (idle > 0) {
    warn(sheet, "left out " + counted(idle, "line that is", "lines that are") + " on no outline" +
                    opening);
  }
  return {sketch::with_true_circles(enclosure.profile), std::move(sheet.warnings)};
}

}  // namespace kumiki
