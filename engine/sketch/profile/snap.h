#pragma once

#include <cstdint>
#include <optional>

#include "sketch/sketch.h"

namespace kumiki::sketch {

struct SnapOptions {
  double reach = 0;  ///< How near counts as on, in mm.
  double grid = 0;   ///< The grid's step in mm, or 0 for none.
  /// Where the line in hand starts. It then snaps to horizontal and vertical too.
  std::optional<Vec3> from{};
};

/// What a position of the pointer stands for.
struct Snap {
  enum class Kind : std::uint8_t { grid, point, origin, crossing, midpoint, curve };

  Vec3 at;
  Kind kind = Kind::grid;
  /// Whether it is on the guides, and not on the sketch.
  bool guide = false;
  /// The sketch's point or curves that it is on.
  int point = -1;
  std::vector<int> curves{};
  /// The sketch's points that it was put level or plumb with.
  std::vector<int> level_with{};
};

/// Prefers points to crossings and midpoints, those to curves, and the sketch to its guides.
Snap snap(const Sketch& sketch, const Sketch& guides, const Vec3& pointer,
          const SnapOptions& options);

}  // namespace kumiki::sketch
