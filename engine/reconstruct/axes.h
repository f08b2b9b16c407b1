#pragma once

#include <array>

#include "drawing/stroke.h"
#include "geometry/vec3.h"

/// Steps between the model and the plane of a view, which is named by the axis it looks along.
namespace kumiki::reconstruct {

using drawing::kFullTurn;
using drawing::kPi;
using drawing::Rect;
using drawing::Shape;
using drawing::Stroke;
using drawing::Vec2;

/// The model axes of a view's x and y.
inline std::array<int, 2> axes_across(int sight) {
  return {sight == 0 ? 1 : 0, sight == 2 ? 1 : 2};
}

inline int third_axis(int a, int b) { return 3 - a - b; }

/// Which of a view's two coordinates runs along a model axis.
inline int slot_of(int sight, int axis) { return axes_across(sight)[0] == axis ? 0 : 1; }

inline Vec2 flatten(int sight, const Vec3& point) {
  const auto [u, v] = axes_across(sight);
  return {point[u], point[v]};
}

inline Vec3 lift(int sight, Vec2 point, double depth) {
  const auto [u, v] = axes_across(sight);
  Vec3 result;
  result[u] = point.x;
  result[v] = point.y;
  result[sight] = depth;
  return result;
}

}  // namespace kumiki::reconstruct
