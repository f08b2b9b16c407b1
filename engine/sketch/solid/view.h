#pragma once

#include "geometry/vec3.h"

namespace kumiki::sketch {

/// A plane or a line is seen edge-on or end-on if less than this share of it shows.
constexpr double kEdgeOn = 0.01;

/// A plane in floating point. The normal has length one.
struct Flat {
  Vec3 point;
  Vec3 normal;

  [[nodiscard]] double height(const Vec3& position) const { return dot(position - point, normal); }

  /// Where the line of sight through `position` meets it (Fukui, equation 7).
  [[nodiscard]] Vec3 behind(const Vec3& position, const Vec3& eye) const {
    return position - eye * (height(position) / dot(eye, normal));
  }
};

/// An orthographic view. Any point on a line of sight stands for that place on the screen.
struct View {
  Vec3 right{1, 0, 0};
  Vec3 up{0, 1, 0};
  double reach = 0;  ///< How near on the screen counts as on, in mm.
  double grid = 0;   ///< The step to which free positions and lengths are rounded, or 0.

  /// Toward the viewer.
  [[nodiscard]] Vec3 eye() const { return cross(right, up); }
  /// A position or a direction on the screen, with z = 0.
  [[nodiscard]] Vec3 seen(const Vec3& v) const { return {dot(v, right), dot(v, up), 0}; }
  [[nodiscard]] double gap(const Vec3& a, const Vec3& b) const { return length(seen(b - a)); }
};

/// The view with its axes of length one and square, and put on the model's where they all but are.
/// Throws `invalid-argument` if they are parallel.
View squared(View view);

}  // namespace kumiki::sketch
