#pragma once

#include <array>
#include <memory>
#include <vector>

#include "geometry/box.h"
#include "geometry/grid.h"
#include "geometry/plane.h"
#include "geometry/vec3.h"

namespace kumiki {

class Line;

/// An exact point: a cheap, shared, immutable value. It holds its position in floating point with
/// an error bound, and works out its wide integers only when a predicate needs them.
class Point {
 public:
  Point() = default;

  /// Precondition: the planes meet in one point.
  Point(const Plane& a, const Plane& b, const Plane& c);

  /// Precondition: the line crosses the plane.
  Point(const Line& line, const Plane& plane);

  /// Precondition: the lines cross.
  Point(const Line& a, const Line& b);

  /// The grid point nearest to `position`.
  static Point on_grid(const Vec3& position);

  /// The average of some points.
  static Point mean(const std::vector<Point>& points);

  explicit operator bool() const { return data_ != nullptr; }

  /// Whether both are the same object. `coincide` asks whether they are the same point.
  [[nodiscard]] bool is(const Point& other) const { return data_ == other.data_; }

  [[nodiscard]] const Vec3& position() const { return data_->position; }

  /// A bound on the error of each coordinate of `position()`, in mm.
  [[nodiscard]] double error() const { return data_->error; }

  /// A box that is sure to hold the exact point.
  [[nodiscard]] Box box() const { return Box{position(), position()}.padded(2 * error()); }

  /// The exact coordinate where it is known to lie on the grid, or `kOffGrid`.
  [[nodiscard]] GridValue grid_value(int axis) const { return data_->grid_values[axis]; }

  [[nodiscard]] bool lies_on_grid() const {
    return grid_value(0) != kOffGrid && grid_value(1) != kOffGrid && grid_value(2) != kOffGrid;
  }
  /// Some planes that it is known to lie on. They answer most ties without arithmetic.
  [[nodiscard]] const std::array<Plane, 4>& known_planes() const { return data_->planes; }
  [[nodiscard]] bool known_on(const Plane& plane) const;

  /// Precondition: it lies on `plane` exactly.
  void note_on(const Plane& plane) const;

  [[nodiscard]] const Exact& exact() const;
  /// Whether its exact coordinates, in lowest terms, need more bits. Precondition: 64 or more.
  [[nodiscard]] bool wider_than(unsigned bits) const;

 private:
  struct Data {
    Vec3 position;
    double error = 0;
    std::array<GridValue, 3> grid_values{kOffGrid, kOffGrid, kOffGrid};
    std::array<Plane, 4> planes;
    unsigned noted = 0;
  };
  struct Whole;

  [[nodiscard]] Whole& whole() const;
  void meet(const Line& line, const Plane& plane);
  void settle();

  std::shared_ptr<Data> data_;
};

/// An exact line, given by input corners or input planes and never by computed points, so that
/// the width of the numbers does not grow from one merge to the next.
class Line {
 public:
  Line() = default;

  /// Precondition: the planes are not parallel.
  Line(const Plane& a, const Plane& b);

  /// Precondition: the corners differ, and lie on those of `planes` that are set.
  Line(const Point& from, const Point& to, const std::array<Plane, 2>& planes = {});

  [[nodiscard]] bool is(const Line& other) const { return data_ == other.data_; }

  /// The corners that define it. Unset if two planes do.
  [[nodiscard]] const std::array<Point, 2>& corners() const { return data_->corners; }

  /// Planes that hold it. Either may be unset if corners define it.
  [[nodiscard]] const std::array<Plane, 2>& known_planes() const { return data_->planes; }

  /// Of length one, rounded; either way along the line.
  [[nodiscard]] Vec3 direction() const;

  /// Two planes that meet in it, at a wide angle.
  [[nodiscard]] std::array<Plane, 2> spanning_planes() const;

 private:
  struct Data {
    std::array<Point, 2> corners;
    std::array<Plane, 2> planes;
  };

  std::shared_ptr<const Data> data_;
};

/// The plane through three points. Unset if they are collinear.
Plane plane_through(const Point& a, const Point& b, const Point& c);

}  // namespace kumiki
