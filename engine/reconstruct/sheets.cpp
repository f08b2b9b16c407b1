#include "reconstruct/sheets.h"

#include <algorithm>

#include "model/shapes/polygon.h"
#include "model/shapes/surface_index.h"

namespace kumiki::reconstruct {

void Sheets::add(std::vector<Vec3> corners, const Surface& surface) {
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  if (corners.front() == corners.back()) corners.pop_back();
  if (corners.size() < 3) return;
  if (corner_indices_.empty()) primitives_.emplace_back().fill = Polyhedron::Fill::none;
  Polyhedron& polyhedron = primitives_.back();
  Polygon loop;
  for (const Vec3& corner : corners) {
    const auto [entry, is_new] =
        corner_indices_.try_emplace({corner.x, corner.y, corner.z}, polyhedron.corners.size());
    if (is_new) polyhedron.corners.push_back(corner);
    loop.push_back(entry->second);
  }
  const std::uint32_t index = surface_index(polyhedron, surface);
  for (const Polygon& piece : flat_pieces(polyhedron.corners, loop)) {
    polyhedron.facets.push_back({{piece}, index});
  }
}

void Sheets::sweep(int sight, const std::array<Vec2, 2>& ends, const Interval& depth,
                   const Surface& surface) {
  add({lift(sight, ends[0], depth.low), lift(sight, ends[1], depth.low),
       lift(sight, ends[1], depth.high), lift(sight, ends[0], depth.high)},
      surface);
}

}  // namespace kumiki::reconstruct
