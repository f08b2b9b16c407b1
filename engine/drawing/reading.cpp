#include "drawing/reading.h"

#include <array>
#include <cstddef>

namespace kumiki::drawing {

ViewAxes axes_of(ViewName name) {
  constexpr std::array<ViewAxes, 6> kAxes{
      {{0, 2, 1, 1}, {0, 1, 2, -1}, {1, 2, 0, -1}, {1, 2, 0, 1}, {0, 1, 2, 1}, {0, 2, 1, -1}}};
  return kAxes.at(static_cast<std::size_t>(name));
}

const char* to_string(Projection projection) {
  return projection == Projection::kFirst ? "first" : "third";
}

const char* to_string(ViewName name) {
  constexpr std::array kNames{"front", "top", "right", "left", "bottom", "back"};
  return kNames.at(static_cast<std::size_t>(name));
}

const char* to_string(Role role) {
  constexpr std::array kNames{"visible", "hidden", "centre",    "dimension",
                              "hatch",   "frame",  "pictorial", "other"};
  return kNames.at(static_cast<std::size_t>(role));
}

}  // namespace kumiki::drawing
