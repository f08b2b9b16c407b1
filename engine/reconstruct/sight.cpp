#include "reconstruct/sight.h"

#include <algorithm>
#include <cmath>

#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

/// How far beside a line its two lines of sight run, in mm. It exceeds the rounding in a file.
constexpr double kHair = 2e-5;
/// A face must be at least this far in front of an edge to hide it, in mm.
constexpr double kLeastCover = 1e-3;

bool lies_over(const Box& box, int sight, Vec2 point) {
  return Rect{flatten(sight, box.low), flatten(sight, box.high)}.padded(kHair).contains(point);
}

bool encloses(const Complex& complex, Face face, int sight, Vec2 point) {
  bool inside = false;
  for (const Loop loop : complex[face].loops) {
    if (!lies_over(complex[loop].box, sight, point)) continue;
    for_each_coedge(complex, loop, [&](Coedge coedge) {
      const auto [first, second] = complex[complex[coedge].edge].ends;
      const Vec2 a = flatten(sight, position_of(complex, first));
      const Vec2 b = flatten(sight, position_of(complex, second));
      if ((a.y > point.y) == (b.y > point.y)) return;
      if (point.x < a.x + (b.x - a.x) * (point.y - a.y) / (b.y - a.y)) inside = !inside;
    });
  }
  return inside;
}

}  // namespace

LineOfSight::LineOfSight(const Boundary& boundary, const drawing::ViewAxes& axes, Vec2 point,
                         Vec2 along)
    : circuit_(&boundary.circuit()), sign_(axes.sight_sign), point_(point) {
  const Complex& complex = boundary.cells().complex();
  const int sight = axes.sight;
  const Vec2 aside = left_of(normalized(along)) * kHair;
  const auto pierce = [&](std::uint32_t index) {
    const Face face{index};
    const Plane& plane = complex[face].plane;
    const double facing = plane.normal()[sight];
    if (std::abs(facing) < kEdgeOn) return;
    const Volume beyond = volume_of(complex, {face, facing * sign_ > 0});
    if (beyond == volume_of(complex, {face, facing * sign_ < 0})) return;
    const double depth = -plane.distance(lift(sight, point, 0)) / facing * sign_;
    for (const int side : {0, 1}) {
      if (encloses(complex, face, sight, side == 0 ? point + aside : point - aside)) {
        sides_[side].push_back({depth, beyond, kFalse});
      }
    }
  };
  complex.face_tree.search([&](const Box& box) { return lies_over(box, sight, point); }, pierce);
  for (std::vector<Entry>& entries : sides_) {
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
      return a.depth != b.depth ? a.depth < b.depth : a.cell < b.cell;
    });
    Literal blocked = kFalse;
    for (Entry& entry : entries) {
      entry.blocked = blocked = circuit_->either(blocked, boundary.material(entry.cell));
    }
  }
}

Literal LineOfSight::hidden(double coordinate) const {
  std::array<Literal, 2> blocked{kFalse, kFalse};
  for (const int side : {0, 1}) {
    for (const Entry& entry : sides_[side]) {
      if (entry.depth < coordinate * sign_ - kLeastCover) blocked[side] = entry.blocked;
    }
  }
  return circuit_->both(blocked[0], blocked[1]);
}

}  // namespace kumiki::reconstruct
