#include "field/query/profile_distance.h"

#include "geometry/tolerance.h"

namespace kumiki::field {

ProfileDistance::ProfileDistance(const Profile& profile) {
  for (const auto& loop : profile) {
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const ProfilePoint& next = loop[(i + 1) % loop.size()];
      Side side{{loop[i].x, loop[i].y, 0}, {next.x, next.y, 0}};
      const Vec3 chord = side.to - side.from;
      if (chord == Vec3{}) continue;
      if (std::abs(loop[i].bulge) * length(chord) / 2 >= kWeldDistance) {
        side.bulge = loop[i].bulge;
        side.centre = (side.from + side.to) / 2 +
                      cross({0, 0, 1}, chord) * ((1 / side.bulge - side.bulge) / 4);
        side.radius = length(side.from - side.centre);
      }
      sides_.push_back(side);
    }
  }
}

bool ProfileDistance::Side::on_bulging_side(const Vec3& point) const {
  return side_from_above(from, to, point) * bulge < 0;
}

Vec3 ProfileDistance::Side::nearest(const Vec3& point) const {
  if (bulge == 0) return nearest_on_segment(point, from, to);
  const Vec3 on_circle = centre + normalized(point - centre) * radius;
  if (point != centre && on_bulging_side(on_circle)) return on_circle;
  return length(from - point) < length(to - point) ? from : to;
}

/// The polygon of the chords, and each cap between an arc and its chord, count even-odd.
bool ProfileDistance::contains(const Vec3& point) const {
  bool inside = false;
  for (const Side& side : sides_) {
    const bool rises = side.to.y > point.y;
    if (rises != (side.from.y > point.y) &&
        (side_from_above(side.from, side.to, point) > 0) == rises)
      inside = !inside;
    if (length(point - side.centre) < side.radius && side.on_bulging_side(point)) inside = !inside;
  }
  return inside;
}

Vec3 ProfileDistance::nearest(const Vec3& point, bool off_axis) const {
  Vec3 best;
  double least = Box::kFar;
  for (const Side& side : sides_) {
    if (off_axis && side.bulge == 0 && std::max(side.from.x, side.to.x) < kSnapDistance) continue;
    const Vec3 foot = side.nearest(point);
    if (length(foot - point) >= least) continue;
    least = length(foot - point);
    best = foot;
  }
  return best;
}

Box ProfileDistance::bounds() const {
  Box box;
  for (const Side& side : sides_) {
    box.include(side.from);
    for (const double angle : {0, 90, 180, 270}) {
      const Vec3 extreme = side.centre + unit_circle(angle) * side.radius;
      if (side.on_bulging_side(extreme)) box.include(extreme);
    }
  }
  return box;
}

}  // namespace kumiki::field
