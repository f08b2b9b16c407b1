#pragma once

#include <array>
#include <optional>
#include <vector>

#include "topology/complex.h"

namespace kumiki::sketch {

/// A line on the screen through an earlier dot or a fixed point.
struct Guide {
  Vec3 through;
  Vec3 direction;
  int dot = -1;
};

/// An end of a drawn line. Until a loop closes its depth is a guess, so it keeps how it was placed.
struct Dot {
  Vec3 at;
  /// Set if it is a vertex of the skin. It is then where it seems to be.
  Vertex vertex{};
  /// Toward the viewer, when it was drawn.
  Vec3 eye{};
  /// Set if it lies in a settled direction from this earlier dot.
  int from = -1;
  /// How far: the true length if one was typed, or else up to the guide, or else as it was drawn.
  double length = 0;
  std::optional<Guide> guide{};
};

/// The lines that have been drawn and belong to no face yet.
struct Tracing {
  std::vector<Dot> dots;
  std::vector<std::array<int, 2>> lines;
  /// The face in which the first dot was put, if it was no vertex.
  Face host;
  /// The user has said that it is a hole loop, so it joins no vertex.
  bool hole = false;
};

}  // namespace kumiki::sketch
