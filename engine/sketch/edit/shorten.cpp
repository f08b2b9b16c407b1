#include "sketch/edit/shorten.h"

#include <algorithm>
#include <optional>

namespace kumiki::sketch {
namespace {

/// A dimension passes to the line's two ends, and a relation to a copy of it, for construction.
void keep_whole_line(Sketch& sketch, int line) {
  using Type = Constraint::Type;
  const std::vector<int> ends = sketch.curves[line].points;
  std::optional<int> copy;
  for (Constraint& constraint : sketch.constraints) {
    const auto own = std::find(constraint.curves.begin(), constraint.curves.end(), line);
    if (own == constraint.curves.end()) continue;
    if (constraint.is_dimension() && operands_of(sketch, constraint) == "l") {
      constraint.points = ends;
      constraint.curves.clear();
    } else if (constraint.type == Type::equal || constraint.type == Type::midpoint) {
      if (!copy) copy = add_curve(sketch, {Curve::Type::line, ends, 0, true});
      *own = *copy;
    }
  }
}

}  // namespace

void shorten(Sketch& sketch, int curve, int from, int to) {
  if (!sketch.curves[curve].round()) keep_whole_line(sketch, curve);
  std::vector<int>& points = sketch.curves[curve].points;
  std::replace(points.begin(), points.end(), from, to);
  std::erase_if(sketch.constraints, [&](const Constraint& constraint) {
    return constraint.type == Constraint::Type::coincident &&
           constraint.points == std::vector{to} && constraint.curves == std::vector{curve};
  });
}

}  // namespace kumiki::sketch
