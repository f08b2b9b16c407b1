#pragma once

#include <vector>

#include "sketch/solid/skin.h"
#include "sketch/solid/tracing.h"

/// Finding the loops that could bound a new face (Fukui 3.1). A loop runs along an open edge only
/// against the face that the edge has, and along drawn lines either way.
namespace kumiki::sketch {

/// A dot, by its index, or else a vertex. A dot on a vertex has both.
struct Stop {
  int dot = -1;
  Vertex vertex{};

  bool operator==(const Stop& other) const {
    return vertex ? vertex == other.vertex : dot == other.dot;
  }
};

struct Circuit {
  std::vector<Stop> stops;
  /// How many of its sides are edges of the skin.
  int shared = 0;
  /// Whether it follows one face round a corner, which only a face in the same plane can do.
  bool hugs = false;
};

/// The loops through the tracing's last line: first those that hug no face, and the shortest first.
std::vector<Circuit> circuits_through_last_line(const Skin& skin, const Tracing& tracing);

/// The loops of open edges alone that pass through `from` and hug no face, the shortest first.
std::vector<Circuit> open_circuits(const Skin& skin, Vertex from);

}  // namespace kumiki::sketch
