#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/point.h"
#include "geometry/predicates.h"

namespace kumiki {

using Segment = std::array<std::uint32_t, 2>;
using Triangle = std::array<std::uint32_t, 3>;

inline Segment undirected(const Segment& segment) {
  return segment[0] < segment[1] ? segment : Segment{segment[1], segment[0]};
}

/// A flat region, given by directed segments that have it on their left. A segment given both ways
/// is a slit, and a point that no segment uses is a puncture.
struct Region {
  std::vector<Point> points;
  std::vector<Segment> segments;
};

/// Counter-clockwise triangles that cover the region, by one sweep from left to right. Every point
/// is used and every segment is kept, so neighbours fit without T-junctions; none is degenerate.
///
/// Precondition: points differ, and segments meet only at their ends. Otherwise the triangles
/// are valid indices, but need not cover the region.
std::vector<Triangle> triangulate(const Region& region, const Projection& view);

}  // namespace kumiki
