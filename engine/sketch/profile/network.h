#pragma once

#include <vector>

#include "sketch/span.h"

namespace kumiki::sketch {

/// A part of a span between two junctions.
struct Piece {
  Span span;
  int from = 0;
  int to = 0;
  /// The spans that it is part of: several, where they overlap.
  std::vector<int> owners;
};

/// Spans cut wherever they cross or one ends on another. No piece ends where it starts.
struct Network {
  std::vector<Vec3> junctions;
  std::vector<Piece> pieces;
};

/// Places within `slack` are one. Throws `limit-exceeded` if the spans cross too often.
Network network_of(const std::vector<Span>& spans, double slack);

}  // namespace kumiki::sketch
