#include "sketch/edit/round_corner.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include "geometry/error.h"
#include "sketch/edit/shorten.h"
#include "sketch/span.h"

namespace kumiki::sketch {
namespace {

/// Lines whose directions have a smaller sine between them make no corner.
constexpr double kLeastBend = 1e-3;

/// A line, and the way from a corner to its other end.
struct Arm {
  int line = 0;
  Vec3 way;
};

/// The second lies anticlockwise from the first.
std::array<Arm, 2> arms_at(const Sketch& sketch, int corner) {
  std::vector<Arm> arms;
  for (int i = 0; i < static_cast<int>(sketch.curves.size()); ++i) {
    const Curve& curve = sketch.curves[i];
    if (curve.round() || curve.construction) continue;
    if (curve.points[0] != corner && curve.points[1] != corner) continue;
    const int other = curve.points[curve.points[0] == corner ? 1 : 0];
    arms.push_back({i, sketch.points[other] - sketch.points[corner]});
  }
  const double sine =
      arms.size() == 2 ? cross(normalized(arms[0].way), normalized(arms[1].way)).z : 0;
  if (std::abs(sine) < kLeastBend) {
    throw Error("invalid-shape", "only a corner between two lines can be rounded");
  }
  return sine > 0 ? std::array{arms[0], arms[1]} : std::array{arms[1], arms[0]};
}

/// Gives the index of the arc.
int round_corner(Sketch& sketch, int corner, double radius) {
  using Type = Constraint::Type;
  const std::array<Arm, 2> arms = arms_at(sketch, corner);
  const double setback = radius / std::tan(turn_between(arms[0].way, arms[1].way) / 2);
  if (setback > std::min(length(arms[0].way), length(arms[1].way)) - kLeastSize) {
    throw Error("invalid-shape",
                "the lines at a corner are too short for that radius; try a smaller one");
  }
  const Vec3 at = sketch.points[corner];
  const Vec3 along = normalized(arms[0].way);
  const int centre = add_point(sketch, at + along * setback + left_of(along) * radius);
  const std::array ends{add_point(sketch, at + along * setback),
                        add_point(sketch, at + normalized(arms[1].way) * setback)};
  const int arc = add_curve(sketch, {Curve::Type::arc, {centre, ends[1], ends[0]}});
  for (const int side : {0, 1}) {
    shorten(sketch, arms[side].line, corner, ends[side]);
    sketch.constraints.push_back({Type::coincident, {corner}, {arms[side].line}});
    sketch.constraints.push_back({Type::tangent, {}, {arms[side].line, arc}});
  }
  return arc;
}

}  // namespace

Sketch with_round_corners(Sketch sketch, const std::vector<int>& corners, double radius) {
  using Type = Constraint::Type;
  std::optional<int> first;
  for (const int corner : corners) {
    const int arc = round_corner(sketch, corner, radius);
    sketch.constraints.push_back(first ? Constraint{Type::equal, {}, {*first, arc}}
                                       : Constraint{Type::radius, {}, {arc}, radius});
    first = first.value_or(arc);
  }
  return sketch;
}

}  // namespace kumiki::sketch
