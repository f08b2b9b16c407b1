#pragma once

#include <optional>
#include <vector>

#include "sketch/solid/skin.h"
#include "sketch/solid/tracing.h"

/// From where the pointer is to what it means. Pointers are points on their line of sight.
namespace kumiki::sketch {

/// What the user has said of the line in hand.
struct Intent {
  std::optional<double> length{};  ///< Its true length, in mm.
  std::optional<double> angle{};   ///< In degrees, anticlockwise from the right.
  /// It starts a hole loop, even where a vertex is seen through the face.
  bool hole = false;
};

/// The dot or open vertex that a line would join at the pointer: the nearest on the screen, and of
/// several that coincide there, a dot, or else the one nearest to the viewer.
std::optional<Dot> joint_near(const Skin& skin, const Tracing& tracing, const View& view,
                              const Vec3& pointer);

/// A new dot to start from: in the face under the pointer, or else facing the viewer; level with a
/// vertex, or else on the grid.
Dot first_dot(const Skin& skin, const Tracing& tracing, const View& view, const Vec3& pointer);

/// A new dot at the end of a line from the dot `from`. The line is made parallel to an edge or an
/// axis, or put at a multiple of 15°, and ends level with a vertex or at a round length.
Dot next_dot(const Skin& skin, const Tracing& tracing, const View& view, int from,
             const Vec3& pointer, const Intent& intent);

}  // namespace kumiki::sketch
