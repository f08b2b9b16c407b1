#pragma once

#include <array>

#include "geometry/plane.h"
#include "geometry/point.h"

namespace kumiki {

/// A corner on its way through the door. It starts at its snapped position, and slides by
/// vanishing amounts onto the planes that it is held to, until three of them fix it.
class LooseCorner {
 public:
  explicit LooseCorner(const std::array<Plane, 3>& coordinate_planes);

  [[nodiscard]] const std::array<Plane, 3>& coordinate_planes() const { return coordinates_; }
  [[nodiscard]] const Point& snapped() const { return snapped_; }
  [[nodiscard]] const Point& point() const { return point_; }

  /// Whether it can still slide onto a plane with this normal.
  [[nodiscard]] bool yields_to(const Vec3& normal) const;

  /// Puts it on the plane for good. Returns false, and changes nothing, if it cannot get there.
  bool hold_to(const Plane& plane);

  /// Moves it to `point` for good. Precondition: it is held to no plane.
  void weld_to(const Point& point) {
    point_ = point;
    freeze();
  }

  void freeze() { frozen_ = true; }

 private:
  [[nodiscard]] Point slid_onto(const Plane& plane) const;
  [[nodiscard]] bool slides_within(const Plane& plane) const;

  std::array<Plane, 3> coordinates_;
  Point snapped_;
  Point point_;
  std::array<Plane, 3> held_;
  int rank_ = 0;
  bool frozen_ = false;
};

}  // namespace kumiki
