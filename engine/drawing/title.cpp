#include "drawing/title.h"

#include "drawing/levels.h"
#include "drawing/neighbours.h"
#include "drawing/text.h"

namespace kumiki::drawing {
namespace {

std::optional<double> unit_in(std::string_view text) {
  if (!contains_any(text, {"dimension", "unit", "unidad", "maße", "masse", "単位", "单位"})) {
    return std::nullopt;
  }
  // Where two are named, as in "inches [mm]", the first is that of the main figures.
  for (const std::string_view word : split(text, " :;,.()[]")) {
    if (word == "mm" || word.starts_with("millimet")) return 1;
    if (word == "cm" || word.starts_with("centimet")) return 10;
    if (word.starts_with("inch")) return kMillimetresPerInch;
  }
  return std::nullopt;
}

/// The scale in "SCALE 1:2", or in a text that is nothing but "1:2". A detail has its own.
std::optional<double> reduction_in(std::string_view text) {
  const bool named = contains_any(
      text, {"scale", "maßstab", "massstab", "chelle", "escala", "scala", "尺度", "縮尺", "比例"});
  const std::size_t digit = text.find_first_of("0123456789");
  if (digit == std::string_view::npos || (digit > 0 && !named) ||
      contains_any(text, {"detail", "section", "iso"})) {
    return std::nullopt;
  }
  std::string_view rest = text.substr(digit);
  const double paper = take_number(rest).value_or(0);
  rest = trimmed(rest);
  if (!rest.starts_with(':') && !(named && rest.starts_with('/'))) return std::nullopt;
  rest = trimmed(rest.substr(1));
  const double part = take_number(rest).value_or(0);
  const bool usual = std::min(paper, part) > 0 && std::min(paper, part) <= 3;
  return usual && (named || rest.empty()) ? std::optional(part / paper) : std::nullopt;
}

/// The x of the upright segment as long as the circle's diameter that stands beside it.
std::optional<double> side_of(const Stroke& ring, double reach,
                              const std::vector<Stroke>& strokes) {
  for (const Stroke& line : strokes) {
    if (!lies_across(line, 0, 0.01 * ring.radius)) continue;
    const Vec2 step = point_at(line, 0.5) - ring.centre;
    if (std::abs(length(line) / (2 * ring.radius) - 1) < 0.1 &&
        std::abs(step.y) < 0.1 * ring.radius && std::abs(step.x) < reach) {
      return step.x;
    }
  }
  return std::nullopt;
}

}  // namespace

Title read_title(const std::vector<Label>& labels) {
  Title title;
  for (const Label& label : labels) {
    const std::string text = lowered(label.text);
    if (!title.unit) title.unit = unit_in(text);
    if (!title.reduction) title.reduction = reduction_in(text);
    if (contains_any(text, {"first angle", "first-angle", "1st angle", "第一角"})) {
      title.projection = Projection::kFirst;
    }
    if (contains_any(text, {"third angle", "third-angle", "3rd angle", "三角法", "第三角"})) {
      title.projection = Projection::kThird;
    }
  }
  return title;
}

bool is_section_caption(std::string_view text) {
  const std::string lower = lowered(text);
  const std::vector<std::string_view> words = split(lower, " -");
  const bool lettered = words.size() >= 2 && words[0] == words[1] && words[0].size() <= 2 &&
                        !is_digit(words[0][0]) && contains_any(lower, {"-"});
  return lettered || contains_any(lower, {"断面"}) ||
         (!words.empty() && (words[0] == "section" || words[0] == "schnitt" ||
                             words[0] == "coupe" || words[0] == "corte"));
}

std::optional<Projection> read_projection_symbol(const std::vector<Stroke>& strokes) {
  std::vector<Stroke> rings = strokes;
  std::erase_if(rings, [](const Stroke& stroke) { return !stroke.is_circle(); });
  for (const auto& [a, b] : near_pairs(rings, 0)) {
    const Stroke& inner = rings[rings[a].radius < rings[b].radius ? a : b];
    const Stroke& outer = rings[rings[a].radius < rings[b].radius ? b : a];
    const double ratio = outer.radius / inner.radius;
    if (distance(inner.centre, outer.centre) > 0.05 * inner.radius || ratio < 1.3 || ratio > 3) {
      continue;
    }
    const std::optional<double> narrow = side_of(inner, 7 * outer.radius, strokes);
    const std::optional<double> wide = side_of(outer, 7 * outer.radius, strokes);
    if (!narrow || !wide || *narrow * *wide <= 0) continue;
    // Both circles show from the narrow end, and third angle puts a view on the side seen.
    return std::abs(*narrow) < std::abs(*wide) ? Projection::kThird : Projection::kFirst;
  }
  return std::nullopt;
}

}  // namespace kumiki::drawing
