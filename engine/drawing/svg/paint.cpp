#include "drawing/svg/paint.h"

#include "drawing/hatching.h"
#include "drawing/line_style.h"
#include "drawing/svg/values.h"
#include "drawing/text.h"

namespace kumiki::drawing::svg {
namespace {

/// A marker is taken to be as long as this many widths of its line, as arrowheads usually are.
constexpr double kMarkerWidths = 12;

bool is_blank(std::string_view colour) { return colour == "none" || colour == "transparent"; }

bool is_white(std::string_view colour) {
  return colour == "white" || colour == "#fff" || colour == "#ffffff" ||
         (colour.starts_with("rgb(") &&
          numbers_in(colour.substr(4)) == std::vector<double>(3, 255));
}

bool is_stroked(const Style& style) {
  return !style["stroke"].empty() && !is_blank(style["stroke"]) &&
         length_in(style["stroke-opacity"], 1).value_or(1) > 0;
}

bool is_filled(const Style& style) {
  return !is_blank(style["fill"]) && !is_white(style["fill"]) &&
         length_in(style["fill-opacity"], 1).value_or(1) > 0;
}

Role role_of(const Style& style) {
  std::vector<double> pattern = numbers_in(style["stroke-dasharray"]);
  if (pattern.size() % 2 == 1) {
    const std::vector<double> once = pattern;
    pattern.insert(pattern.end(), once.begin(), once.end());
  }
  std::vector<double> dashes;
  double gaps = 0;
  for (std::size_t i = 0; i < pattern.size(); i += 2) {
    dashes.push_back(pattern[i]);
    gaps += pattern[i + 1];
  }
  return gaps > 0 ? role_of_dashes(dashes) : Role::kVisible;
}

}  // namespace

void Painter::paint(const std::vector<Subpath>& subpaths, const Paint& paint) {
  const Style& style = paint.style;
  const double width = length_in(style["stroke-width"]).value_or(1) * paint.scale;
  const std::string key = std::string(style["stroke"]) + '/' + std::string(style["color"]) + '/' +
                          figure(std::round(20 * std::log(width + 1e-12)));
  const int pen = pens_.try_emplace(key, static_cast<int>(pens_.size())).first->second;

  const std::size_t shape = sheet_.fills.size();
  std::vector<Stroke> boundary;
  for (const Subpath& subpath : subpaths) {
    if (subpath.empty()) continue;
    const bool arrow = is_filled(style) && !paint.patterned && paint_arrow(subpath);
    if (paint.patterned) boundary.insert(boundary.end(), subpath.begin(), subpath.end());
    if ((arrow || !is_stroked(style)) && !is_blank(style["fill"]) && !paint.patterned) {
      sheet_.fills.push_back(
          {subpath, is_white(style["fill"]), shape, style["fill-rule"] == "evenodd"});
    }
    if (!arrow && !is_stroked(style)) continue;
    const Role role = arrow ? Role::kDimension : paint.named_role.value_or(role_of(style));
    for (const Stroke& stroke : subpath) add_mark(sheet_, stroke, role, pen);
    if (!arrow) paint_markers(subpath, paint);
  }
  for (const Stroke& line : hatch_lines(boundary)) add_mark(sheet_, line, Role::kHatch, pen);
}

bool Painter::paint_arrow(const Subpath& subpath) {
  const bool straight = std::all_of(subpath.begin(), subpath.end(), [](const Stroke& stroke) {
    return stroke.shape == Shape::kSegment;
  });
  if (subpath.size() != 3 || !straight) return false;
  const auto arrow = arrow_from(subpath[0].from(), subpath[1].from(), subpath[2].from());
  if (!arrow || distance(subpath[2].to(), subpath[0].from()) > 0.01 * arrow->size) return false;
  sheet_.arrows.push_back(*arrow);
  return true;
}

void Painter::paint_markers(const Subpath& subpath, const Paint& paint) {
  const double width = length_in(paint.style["stroke-width"]).value_or(1) * paint.scale;
  const auto mark = [&](const char* property, const Stroke& line, Vec2 tip, Vec2 tail) {
    if (id_in(paint.style[property]).empty() || line.shape != Shape::kSegment) return;
    const double size = std::min(kMarkerWidths * width, length(line) / 2);
    sheet_.arrows.push_back({tip, normalized(tip - tail), size});
  };
  mark("marker-start", subpath.front(), subpath.front().from(), subpath.front().to());
  mark("marker-end", subpath.back(), subpath.back().to(), subpath.back().from());
}

}  // namespace kumiki::drawing::svg
