#include "drawing/svg/shapes.h"

#include <array>

#include "drawing/fit.h"
#include "drawing/svg/values.h"
#include "drawing/text.h"

namespace kumiki::drawing::svg {
namespace {

double length_of(const Element& element, const char* key, double whole) {
  const std::string_view text = trimmed(element.attribute(key));
  const std::optional<double> value = length_in(text, whole);
  if (!value && !text.empty() && text != "auto") {
    throw Fault{element.line, std::string(key) + " needs a length but has " + quotation(text)};
  }
  return value.value_or(0);
}

Subpath rectangle(const Element& element, Vec2 viewport) {
  const Vec2 half = lengths_of(element, "width", "height", viewport) / 2;
  if (half.x <= 0 || half.y <= 0) return {};
  const Vec2 middle = lengths_of(element, "x", "y", viewport) + half;
  Vec2 radii = lengths_of(element, "rx", "ry", viewport);
  if (element.attribute("rx").empty()) radii.x = radii.y;
  if (element.attribute("ry").empty()) radii.y = radii.x;
  radii = {std::clamp(radii.x, 0.0, half.x), std::clamp(radii.y, 0.0, half.y)};
  if (radii.x == 0 || radii.y == 0) radii = {};

  const Vec2 inner = half - radii;
  Subpath sides;
  for (const double side : {-1, 1}) {
    sides.push_back(
        segment(middle + Vec2{-inner.x, side * half.y}, middle + Vec2{inner.x, side * half.y}));
    sides.push_back(
        segment(middle + Vec2{side * half.x, -inner.y}, middle + Vec2{side * half.x, inner.y}));
    for (const double other : {-1, 1}) {
      if (radii.x == 0) break;
      sides.push_back(ellipse(middle + Vec2{side * inner.x, other * inner.y}, {side * radii.x, 0},
                              {0, other * radii.y}, 0, kPi / 2));
    }
  }
  return sides;
}

}  // namespace

Vec2 lengths_of(const Element& element, const char* x, const char* y, Vec2 viewport) {
  return {length_of(element, x, viewport.x), length_of(element, y, viewport.y)};
}

std::vector<Subpath> outline_of(const Element& element, Vec2 viewport) {
  const std::string& name = element.name;
  const auto pair = [&](const char* x, const char* y) {
    return lengths_of(element, x, y, viewport);
  };
  if (name == "path") return parse_path(element.attribute("d"), element.line);
  if (name == "line") return {{segment(pair("x1", "y1"), pair("x2", "y2"))}};
  if (name == "rect") return {rectangle(element, viewport)};
  if (name == "circle" || name == "ellipse") {
    const Vec2 radii = name == "circle" ? pair("r", "r") : pair("rx", "ry");
    if (radii.x <= 0 || radii.y <= 0) return {};
    return {{ellipse(pair("cx", "cy"), {radii.x, 0}, {0, radii.y}, 0, kFullTurn)}};
  }
  const std::string points(trimmed(element.attribute("points")));
  if ((name != "polyline" && name != "polygon") || points.empty()) return {};
  return parse_path("M" + points + (name == "polygon" ? "Z" : ""), element.line);
}

}  // namespace kumiki::drawing::svg
