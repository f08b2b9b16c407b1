#include "drawing/svg/values.h"

#include <map>
#include <string>

#include "drawing/sheet.h"
#include "drawing/text.h"

namespace kumiki::drawing::svg {
namespace {

std::optional<Map2> transform_step(const std::string& name, const std::vector<double>& values) {
  const std::size_t count = values.size();
  if (count == 0) return std::nullopt;
  const double radians = values[0] * kPi / 180;
  if (name == "matrix" && count == 6) {
    return Map2{{values[0], values[1]}, {values[2], values[3]}, {values[4], values[5]}};
  }
  if (name == "translate") return shift_by({values[0], count > 1 ? values[1] : 0});
  if (name == "scale") return scale_by(values[0], values.back());
  if (name == "skewx") return Map2{{1, 0}, {std::tan(radians), 1}, {}};
  if (name == "skewy") return Map2{{1, std::tan(radians)}, {0, 1}, {}};
  if (name != "rotate") return std::nullopt;
  const Vec2 pivot = count == 3 ? Vec2{values[1], values[2]} : Vec2{};
  return then(then(shift_by(-pivot), turn_by(radians)), shift_by(pivot));
}

}  // namespace

std::optional<double> next_number(std::string_view& text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t\r\n,"), text.size()));
  return take_number(text);
}

std::vector<double> numbers_in(std::string_view text) {
  std::vector<double> numbers;
  while (const std::optional<double> number = next_number(text)) {
    numbers.push_back(*number);
    while (!text.empty() && (is_letter(text[0]) || text[0] == '%')) text.remove_prefix(1);
  }
  return numbers;
}

std::optional<double> length_in(std::string_view text, double whole) {
  static const std::map<std::string, double> kPixels{
      {"in", kPixelsPerInch},
      {"cm", 10 * kPixelsPerInch / kMillimetresPerInch},
      {"mm", kPixelsPerInch / kMillimetresPerInch},
      {"pt", kPixelsPerInch / 72},
      {"pc", kPixelsPerInch / 6}};
  const std::optional<double> value = next_number(text);
  if (!value) return std::nullopt;
  const std::string unit = lowered(trimmed(text));
  if (unit == "%") return *value / 100 * whole;
  const auto pixels = kPixels.find(unit);
  return *value * (pixels != kPixels.end() ? pixels->second : 1);
}

std::optional<Map2> transform_in(std::string_view text) {
  Map2 map;
  if (trimmed(text) == "none") return map;
  for (const std::string_view step : split(text, ")")) {
    const std::size_t open = step.find('(');
    if (open == std::string_view::npos) return std::nullopt;
    const std::string_view name =
        trimmed(step.substr(0, open).substr(step.starts_with(',') ? 1 : 0));
    const std::optional<Map2> next =
        transform_step(lowered(name), numbers_in(step.substr(open + 1)));
    if (!next) return std::nullopt;
    map = then(*next, map);
  }
  return map;
}

std::string_view id_in(std::string_view reference) {
  const std::vector<std::string_view> parts = split(reference, "()'\"");
  const std::size_t at = !parts.empty() && parts[0] == "url" ? 1 : 0;
  return at < parts.size() && parts[at].starts_with('#') ? parts[at].substr(1) : std::string_view();
}

}  // namespace kumiki::drawing::svg
