#include "document/profile_file.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "drawing/annotation.h"
#include "drawing/fit.h"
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
using drawing::Stroke;
using sketch::Span;

/// Arcs follow a spline to this share of the profile's size.
constexpr double kSplineShare = 1e-4;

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

/// A fill closes its subpath by itself. Arcs may run against the path, so its ends are the two
/// that no other stroke shares.
std::optional<Stroke> closing_segment(const std::vector<Stroke>& subpath) {
  const double slack = drawing::kExactShare * bounds(subpath).diagonal();
  std::vector<drawing::Vec2> ends;
  for (const Stroke& stroke : subpath) {
    for (const drawing::Vec2 end : {stroke.from(), stroke.to()}) {
      const auto twin = std::find_if(ends.begin(), ends.end(), [&](drawing::Vec2 other) {
        return distance(end, other) <= slack;
      });
      if (twin == ends.end()) {
        ends.push_back(end);
      } else {
        ends.erase(twin);
      }
    }
  }
  return ends.size() == 2 ? std::optional(segment(ends[0], ends[1])) : std::nullopt;
}

/// A white rectangle is the paper if it is the first fill, all lines lie on it, and something
/// is drawn in another colour.
bool is_backdrop_or_arrow(const drawing::Fill& fill, const Sheet& sheet) {
  if (fill.outline.size() == 3) return !sheet.dimensions.empty();
  if (!fill.white || fill.outline.size() != 4 || &fill != &sheet.fills.front()) return false;
  const drawing::Rect paper = bounds(fill.outline);
  const auto on_paper = [&](const drawing::Mark& mark) {
    return paper.contains(bounds(mark.stroke));
  };
  const auto coloured = [](const drawing::Fill& other) { return !other.white; };
  return std::all_of(sheet.marks.begin(), sheet.marks.end(), on_paper) &&
         (!sheet.marks.empty() || std::any_of(sheet.fills.begin(), sheet.fills.end(), coloured));
}

std::vector<Stroke> outlining_strokes(Sheet& sheet) {
  drawing::set_aside_dimensions(sheet);
  std::vector<Stroke> strokes = with_role(sheet.marks, drawing::Role::kVisible).strokes;
  if (const std::size_t others = sheet.marks.size() - strokes.size()) {
    warn(sheet, "left out " + counted(others, "line that is", "lines that are") +
                    " dashed, or part of a dimension or a hatch");
  }
  if (!sheet.labels.empty())
    warn(sheet, "left out " + counted(sheet.labels.size(), "text", "texts"));
  for (const drawing::Fill& fill : sheet.fills) {
    if (is_backdrop_or_arrow(fill, sheet)) continue;
    for (const Stroke& stroke : fill.outline) strokes.push_back(simplest(stroke, 0));
    if (const auto closing = closing_segment(fill.outline)) strokes.push_back(*closing);
  }
  return strokes;
}

/// Segments come first, so that a corner is where the file has it, and not where an arc's angle
/// puts it.
std::vector<Span> spans_of_strokes(const std::vector<Stroke>& strokes, double unit, double size) {
  const auto scaled = [&](drawing::Vec2 at) { return Vec3{at.x, at.y, 0} * unit; };
  std::vector<Span> spans;
  for (const Stroke& stroke : strokes) {
    if (stroke.shape == drawing::Shape::kCurve) {
      std::vector<Vec3> points;
      for (const drawing::Vec2 at : stroke.points) points.push_back(scaled(at));
      for (const Span& span : sketch::fit_spans(points, kSplineShare * size)) spans.push_back(span);
    } else {
      const Vec3 to = scaled(stroke.is_circle() ? stroke.from() : stroke.to());
      spans.push_back({scaled(stroke.from()), to, scaled(stroke.centre), stroke.sweep});
    }
  }
  std::erase_if(spans, [](const Span& span) { return span.size() < sketch::kJoinDistance; });
  std::stable_partition(spans.begin(), spans.end(), [](const Span& span) { return !span.round(); });
  return spans;
}

/// Widens the gaps that count as closed for as long as that joins loose ends.
sketch::Enclosure mended_enclosure(Sheet& sheet, const std::vector<Span>& spans, double size) {
  const double exact = std::max(drawing::kExactShare * size, sketch::kJoinDistance);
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

[[noreturn]] void refuse_profile(const Sheet& sheet, const char* code, const std::string& cause) {
  throw Error(code, sheet.name + ": " + cause);
}

}  // namespace

FileProfile read_profile_file(const drawing::DrawingFile& file) {
  Sheet sheet = drawing::read_any_sheet(file);
  const std::vector<Stroke> strokes = outlining_strokes(sheet);
  if (strokes.empty()) {
    refuse_profile(sheet, "no-profile",
                   sheet.labels.empty() ? "it has no solid lines and no filled shapes"
                                        : "it has only text; convert that to paths first");
  }
  const double unit = millimetres_per_unit(sheet);
  const drawing::Rect box = bounds(strokes);
  const double size = box.diagonal() * unit;
  if (!(std::max({-box.low.x, -box.low.y, box.high.x, box.high.y}) * unit <= kMaxCoordinate)) {
    refuse_profile(sheet, "limit-exceeded", "its lines reach more than 100 m from the origin");
  }
  const std::vector<Span> spans = spans_of_strokes(strokes, unit, size);
  if (spans.size() > sketch::kMaxCurves) {
    refuse_profile(sheet, "limit-exceeded",
                   "it has " + std::to_string(spans.size()) + " lines and arcs; a profile has " +
                       std::to_string(sketch::kMaxCurves) + " at most");
  }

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
