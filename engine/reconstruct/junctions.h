#pragma once

#include <vector>

#include "reconstruct/axes.h"

namespace kumiki::reconstruct {

/// The points at which two strokes cross or touch, ends included.
std::vector<Vec2> crossings(const Stroke& a, const Stroke& b, double tolerance);

/// The ends of the strokes and the points where they cross, each once.
std::vector<Vec2> junctions(const std::vector<Stroke>& strokes, double tolerance);

}  // namespace kumiki::reconstruct
