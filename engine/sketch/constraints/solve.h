#pragma once

#include <vector>

#include "sketch/sketch.h"

namespace kumiki::sketch {

/// A wish that a point, or else a circle's rim, go to a place. Constraints come first.
struct Pull {
  int point = -1;
  int circle = -1;
  Vec3 to;
};

struct Solution {
  /// With all constraints met; as it was given if they conflict.
  Sketch sketch;
  /// Constraints that cannot hold together, though any fewer of them can. Empty if all hold.
  std::vector<int> conflict{};
  /// In how many independent ways the sketch can still move.
  int freedom = 0;
  /// The points that can move, and the curves that can move, grow or shrink.
  std::vector<int> free_points{};
  std::vector<int> free_curves{};
  /// The curves whose length or radius can change. Of those that only change alike, the first.
  std::vector<int> free_sizes{};
};

/// Moves the sketch as little as meets its constraints, and then as far with the pulls as they
/// allow. Shrinking a curve to nothing does not count as meeting them.
/// Precondition: indices are in range, and each constraint has operands that its type accepts.
Solution solve(const Sketch& sketch, const std::vector<Pull>& pulls = {});

}  // namespace kumiki::sketch
