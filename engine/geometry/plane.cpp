#include "geometry/plane.h"

#include <cmath>
#include <utility>

#include "geometry/exact.h"

namespace kumiki {
namespace {

bool along_axis(const Vec3& direction) {
  return max_norm(direction) == 1 && sum_norm(direction) == 1;
}

Exact coordinate_plane(const Vec3& direction, GridValue value) {
  const int scale = along_axis(direction) ? 0 : 52;
  Exact plane;
  for (int axis = 0; axis < 3; ++axis)
    plane[axis] = std::llround(std::ldexp(direction[axis], scale));
  plane[3] = Integer(-value) * (std::int64_t{1} << scale);
  return plane;
}

GridValue shared_coordinate(const Exact& plane, int axis) {
  if (!plane[(axis + 1) % 3].is_zero() || !plane[(axis + 2) % 3].is_zero()) return kOffGrid;
  Integer value;
  Integer rest;
  divide_qr(-plane[3], plane[axis], value, rest);
  const bool fits = abs(value) < std::numeric_limits<GridValue>::max();
  return rest.is_zero() && fits ? static_cast<GridValue>(value) : kOffGrid;
}

}  // namespace

Plane::Plane(Exact coefficients) {
  struct Whole : Data {
    Exact storage;
  };
  const auto whole = std::make_shared<Whole>();
  Exact& plane = whole->storage = std::move(coefficients);
  reduce(plane);
  const int first = !plane[0].is_zero() ? 0 : !plane[1].is_zero() ? 1 : 2;
  if (plane[first].sign() < 0) negate(plane);

  int axis = abs(plane[1]) > abs(plane[0]) ? 1 : 0;
  if (abs(plane[2]) > abs(plane[axis])) axis = 2;
  const Integer scale = abs(plane[axis]);
  const Vec3 normal{quotient(plane[0], scale), quotient(plane[1], scale),
                    quotient(plane[2], scale)};
  whole->normal = normalized(normal);
  whole->offset = quotient(plane[3], scale) / kGridPerMillimetre / length(normal);
  whole->axis = axis;
  whole->grid_value = shared_coordinate(plane, axis);
  whole->exact = &plane;
  data_ = whole;
}

struct Plane::GridPlane : Data {
  std::unique_ptr<Exact> storage;
};

Plane::Plane(const Vec3& direction, GridValue value) {
  if (!along_axis(direction)) {
    *this = Plane(coordinate_plane(direction, value));
    return;
  }
  data_ = std::make_shared<GridPlane>();
  data_->axis = dominant_axis(direction);
  data_->normal = unit_axis(data_->axis);
  data_->grid_value = direction[data_->axis] > 0 ? value : -value;
  data_->offset = millimetres(-data_->grid_value);
}

const Exact& Plane::make_exact() const {
  auto& storage = static_cast<GridPlane&>(*data_).storage;
  storage = std::make_unique<Exact>(coordinate_plane(normal(), grid_value()));
  data_->exact = storage.get();
  return *storage;
}

Plane shifted(const Plane& base, const Vec3& direction, GridValue distance, GridValue part,
              GridValue whole) {
  const Exact step = coordinate_plane(direction, distance);
  const int axis = base.axis();
  Exact plane = base.exact();
  for (Integer& coefficient : plane) coefficient *= step[axis] * whole;
  plane[3] += base.exact()[axis] * step[3] * part;
  return Plane(std::move(plane));
}

}  // namespace kumiki
