#pragma once

#include <cstddef>
#include <vector>

#include "drawing/stroke.h"

namespace kumiki::drawing {

/// Strokes that are connected.
struct Outline {
  Rect box;
  std::vector<std::size_t> strokes;
};

/// The connected sets of strokes, largest first. A silhouette has no loose end, so with `trim` the
/// strokes that end in the open at the bounds of their set are left out, until none is left.
std::vector<Outline> find_outlines(const std::vector<Stroke>& strokes, double touch, bool trim);

}  // namespace kumiki::drawing
