#pragma once

#include <memory>

#include "geometry/grid.h"
#include "geometry/vec3.h"

namespace kumiki {

struct Exact;

/// An exact plane: a cheap, shared, immutable value. The first component of its normal that is not
/// zero is positive, so equal planes always face the same way.
class Plane {
 public:
  Plane() = default;

  /// Precondition: the normal is not zero.
  explicit Plane(Exact coefficients);

  /// The points whose coordinate along `direction` is `value`. The direction has length one, and
  /// its components are multiples of 2^-52.
  Plane(const Vec3& direction, GridValue value);

  explicit operator bool() const { return data_ != nullptr; }

  /// Whether both are the same object. `coplanar` asks whether they are the same plane.
  [[nodiscard]] bool is(const Plane& other) const { return data_ == other.data_; }

  /// Of length one, rounded. The signs of its components are exact.
  [[nodiscard]] const Vec3& normal() const { return data_->normal; }
  [[nodiscard]] double offset() const { return data_->offset; }

  /// The signed distance in mm, rounded.
  [[nodiscard]] double distance(const Vec3& point) const { return dot(normal(), point) + offset(); }

  /// The axis that the normal is nearest to.
  [[nodiscard]] int axis() const { return data_->axis; }

  /// The coordinate along `axis()` that all its points share, or `kOffGrid`.
  [[nodiscard]] GridValue grid_value() const { return data_->grid_value; }

  [[nodiscard]] const Exact& exact() const { return data_->exact ? *data_->exact : make_exact(); }

 private:
  struct Data {
    Vec3 normal;
    double offset = 0;
    int axis = 0;
    GridValue grid_value = kOffGrid;
    const Exact* exact = nullptr;  ///< A plane of the grid has none until it is asked for.
  };
  struct GridPlane;

  [[nodiscard]] const Exact& make_exact() const;

  std::shared_ptr<Data> data_;
};

/// `base`, moved by exactly `distance * part / whole` along the direction that it was made from.
Plane shifted(const Plane& base, const Vec3& direction, GridValue distance, GridValue part,
              GridValue whole);

}  // namespace kumiki
