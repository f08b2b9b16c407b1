#include "model/door/loose_corner.h"

#include <cmath>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// A corner does not slide onto a plane at a flatter angle than this, in radians.
constexpr double kFlattestApproach = 1e-4;

/// Which of three planes has its normal nearest to a direction.
int most_across(const std::array<Plane, 3>& planes, const Vec3& direction) {
  return dominant_axis({dot(planes[0].normal(), direction), dot(planes[1].normal(), direction),
                        dot(planes[2].normal(), direction)});
}

}  // namespace

LooseCorner::LooseCorner(const std::array<Plane, 3>& coordinate_planes)
    : coordinates_(coordinate_planes),
      snapped_(coordinates_[0], coordinates_[1], coordinates_[2]),
      point_(snapped_) {}

bool LooseCorner::yields_to(const Vec3& normal) const {
  if (frozen_ || rank_ == 3) return false;
  if (rank_ == 0) return true;
  if (rank_ == 1) return length(cross(held_[0].normal(), normal)) > kFlattestApproach;
  const Vec3 track = normalized(cross(held_[0].normal(), held_[1].normal()));
  return std::abs(dot(track, normal)) > kFlattestApproach;
}

Point LooseCorner::slid_onto(const Plane& plane) const {
  if (rank_ == 2) return {held_[0], held_[1], plane};
  if (rank_ == 1) {
    const Vec3 track = cross(held_[0].normal(), plane.normal());
    return {held_[0], plane, coordinates_[most_across(coordinates_, track)]};
  }
  const int replaced = most_across(coordinates_, plane.normal());
  return {plane, coordinates_[(replaced + 1) % 3], coordinates_[(replaced + 2) % 3]};
}

/// Whether it stays in a plane that it is on, however it slides.
bool LooseCorner::slides_within(const Plane& plane) const {
  if (coplanar(held_[0], plane)) return true;
  if (rank_ < 2) return false;
  const int axis = dominant_axis(cross(held_[0].normal(), held_[1].normal()));
  const Plane farther(unit_axis(axis),
                      std::llround((point_.position()[axis] + 1) * kGridPerMillimetre));
  return side(plane, Point(held_[0], held_[1], farther)) == 0;
}

bool LooseCorner::hold_to(const Plane& plane) {
  const bool on = side(plane, point_) == 0;
  if (!yields_to(plane.normal())) {
    if (on && !frozen_ && rank_ < 3 && !slides_within(plane)) freeze();
    return on;
  }
  if (!on) {
    const Point moved = slid_onto(plane);
    if (max_norm(moved.position() - snapped_.position()) > kMaxWeldDrift) return false;
    point_ = moved;
  }
  held_[rank_++] = plane;
  return true;
}

}  // namespace kumiki
