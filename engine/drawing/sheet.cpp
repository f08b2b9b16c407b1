#include "drawing/sheet.h"

#include <array>
#include <utility>

#include "drawing/fit.h"
#include "drawing/text.h"
#include "geometry/error.h"

namespace kumiki::drawing {

std::optional<Arrow> arrow_from(Vec2 a, Vec2 b, Vec2 c) {
  for (const auto& [tip, left, right] : {std::array{a, b, c}, {b, c, a}, {c, a, b}}) {
    const Vec2 shaft = tip - (left + right) / 2;
    const double size = length(shaft);
    const double base = distance(left, right);
    if (base > 0 && base < 0.8 * size &&
        std::abs(distance(tip, left) - distance(tip, right)) < 0.02 * size) {
      return Arrow{tip, shaft / size, size};
    }
  }
  return std::nullopt;
}

void add_mark(Sheet& sheet, const Stroke& stroke, Role role, int pen) {
  for (const Vec2 point : stroke.points) {
    if (!(length(point) + stroke.radius < kMaxFileCoordinate)) {
      reject(sheet.name, "a line lies farther than " + figure(kMaxFileCoordinate) +
                             " units from the origin; the file is damaged");
    }
  }
  if (length(stroke) <= 1e-12 * length(stroke.from())) return;
  Stroke fitted = simplest(stroke, 0);
  fitted.hidden = role == Role::kHidden;
  sheet.marks.push_back({std::move(fitted), role, pen});
}

void reject(const std::string& file, const std::string& cause) {
  throw Error("bad-drawing", file + ": " + cause);
}

}  // namespace kumiki::drawing
