#include "topology/radial.h"

#include "geometry/predicates.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// Positive if `b`'s face is less than half a turn ahead of `a`'s, and zero if they are coplanar.
int radial_turn(const Complex& complex, Coedge a, Coedge b) {
  const EdgeData& edge = complex[complex[a].edge];
  const Point& from = point_of(complex, edge.ends[0]);
  const Point& to = point_of(complex, edge.ends[1]);
  const int axis = separating_axis(from, to);
  const int flip = complex[a].reversed == complex[b].reversed ? 1 : -1;
  return flip * compare(to, from, axis) *
         cross_sign(complex[face_of(complex, a)].plane, complex[face_of(complex, b)].plane, axis);
}

}  // namespace

bool radially_before(const Complex& complex, Coedge a, Coedge b) {
  const Coedge first = complex[complex[a].edge].radial.front();
  const int half_of_a = radial_turn(complex, first, a);
  const int half_of_b = radial_turn(complex, first, b);
  return half_of_a != half_of_b ? half_of_a > half_of_b : radial_turn(complex, a, b) > 0;
}

Side side_toward(const Complex& complex, Edge edge, const Point& point) {
  const std::vector<Coedge>& radial = complex[edge].radial;
  const auto ahead_of = [&](Coedge coedge) {
    const Side leading = leading_side(complex, coedge);
    return (side(complex[leading.face].plane, point) > 0) == leading.front;
  };
  // A wedge of less than half a turn holds what is ahead of its first face and behind its second.
  // There is at most one other wedge.
  Coedge wide = radial.front();
  for (std::size_t i = 0; i < radial.size(); ++i) {
    const Coedge next = radial[(i + 1) % radial.size()];
    if (ahead_of(radial[i]) && !ahead_of(next)) return leading_side(complex, radial[i]);
    if (radial_turn(complex, radial[i], next) < 0) wide = radial[i];
  }
  return leading_side(complex, wide);
}

}  // namespace kumiki
