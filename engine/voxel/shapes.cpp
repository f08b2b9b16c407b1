#include "voxel/shapes.h"

#include <algorithm>
#include <cmath>

#include "voxel/runs.h"

namespace kumiki::voxel {
namespace {

using Kind = Shape::Kind;

double upper_radius(const Shape& shape) {
  return shape.kind == Kind::cone ? shape.top_radius : shape.radius;
}

/// What is left of the line `start + t along` as convex sets cut it down.
struct Chord {
  Vec3 start;
  Vec3 along;
  double from = 0;
  double to = 0;

  /// Keeps where `slope t + value` is not positive.
  void keep_linear(double slope, double value) {
    if (slope > 0) to = std::min(to, -value / slope);
    if (slope < 0) from = std::max(from, -value / slope);
    if (slope == 0 && value > 0) to = -Box::kFar;
  }

  void keep_below(const Vec3& normal, double level) {
    keep_linear(dot(normal, along), dot(normal, start) - level);
  }

  /// Keeps where `offset + t drift` is no longer than `radius + t growth`, if that is positive.
  void keep_within(const Vec3& offset, const Vec3& drift, double radius, double growth) {
    const double a = dot(drift, drift) - growth * growth;
    const double b = dot(offset, drift) - radius * growth;
    const double c = dot(offset, offset) - radius * radius;
    if (a == 0) return keep_linear(2 * b, c);
    const double square = b * b - a * c;
    if (a > 0 && square <= 0) return keep_linear(0, 1);
    const double q = -(b + std::copysign(std::sqrt(std::max(square, 0.0)), b));
    const double one = q / a;
    const double other = q == 0 ? one : c / q;
    // A line that is steeper than a cone's side meets the nappe beyond the apex too.
    if (a > 0 || growth > 0) from = std::max(from, (a > 0) == (one < other) ? one : other);
    if (a > 0 || growth < 0) to = std::min(to, (a > 0) == (one < other) ? other : one);
  }

  void keep_in(const Shape& shape) {
    if (shape.kind == Kind::sphere) return keep_within(start, along, shape.radius, 0);
    if (shape.kind == Kind::cylinder || shape.kind == Kind::cone) {
      keep_below({0, 0, -1}, 0);
      keep_below({0, 0, 1}, shape.height);
      const double taper = (upper_radius(shape) - shape.radius) / shape.height;
      return keep_within({start.x, start.y, 0}, {along.x, along.y, 0},
                         shape.radius + taper * start.z, taper * along.z);
    }
    const Vec3& size = shape.size;
    for (int axis = 0; axis < 3; ++axis) {
      keep_below(-unit_axis(axis), 0);
      keep_below(unit_axis(axis), size[axis]);
    }
    if (shape.kind == Kind::box) return;
    keep_below({1 / size.x, shape.kind == Kind::wedge ? 0 : 1 / size.y, 1 / size.z}, 1);
  }
};

/// How far the shape reaches along a direction, in multiples of that direction's length.
double support(const Shape& shape, const Vec3& direction) {
  const double x = direction.x * shape.size.x;
  const double y = direction.y * shape.size.y;
  const double z = direction.z * shape.size.z;
  const double across = length({direction.x, direction.y, 0});
  switch (shape.kind) {
    case Kind::box:
      return std::max(x, 0.0) + std::max(y, 0.0) + std::max(z, 0.0);
    case Kind::wedge:
      return std::max({x, z, 0.0}) + std::max(y, 0.0);
    case Kind::tetrahedron:
      return std::max({x, y, z, 0.0});
    case Kind::sphere:
      return shape.radius * length(direction);
    default:
      return std::max(shape.radius * across,
                      upper_radius(shape) * across + shape.height * direction.z);
  }
}

}  // namespace

Box box_of(const Shape& shape, const Affine& map) {
  Box box;
  for (int axis = 0; axis < 3; ++axis) {
    const Vec3 direction{map.columns[0][axis], map.columns[1][axis], map.columns[2][axis]};
    box.low[axis] = map.shift[axis] - support(shape, -direction);
    box.high[axis] = map.shift[axis] + support(shape, direction);
  }
  return box;
}

Network scan(const Shape& shape, const Affine& map, const Bounds* window) {
  const Affine back = inverse(map);
  Runs runs(cells_in(box_of(shape, map), window));
  const int left = runs.bounds.low[0];
  for_each_row(runs.bounds, [&](int y, int z) {
    Chord chord{back.point(centre_of({left, y, z})), back.columns[0], 0, 1.0 * runs.bounds.size(0)};
    chord.keep_in(shape);
    if (std::ceil(chord.from) < chord.to) {
      runs.items.push_back({left + static_cast<int>(std::ceil(chord.from)),
                            left + static_cast<int>(std::ceil(chord.to))});
    }
    runs.end_row();
  });
  return surface_of(runs);
}

}  // namespace kumiki::voxel
