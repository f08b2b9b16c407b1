#include "reconstruct/merge_cost.h"

#include <algorithm>

#include "geometry/box_tree.h"
#include "model/shapes/polygon.h"
#include "reconstruct/axes.h"

namespace kumiki::reconstruct {
namespace {

// The share of `box` along an axis that `other` spans too.
double share(const Box& box, const Box& other, int axis) {
  const double size = box.high[axis] - box.low[axis];
  const double common =
      std::min(box.high[axis], other.high[axis]) - std::max(box.low[axis], other.low[axis]);
  return size > 0 ? common / size : 0;
}

}  // namespace

double expected_faces(const std::vector<Polyhedron>& sheets, double enough) {
  BoxTree tree;
  std::vector<int> facing;
  std::vector<const Surface*> surfaces;
  for (const Polyhedron& sheet : sheets) {
    for (const Facet& facet : sheet.facets) {
      Box box;
      for (const std::uint32_t corner : facet.loops[0]) box.include(sheet.corners[corner]);
      tree.set(facing.size(), box);
      facing.push_back(dominant_axis(area_vector(sheet.corners, facet.loops[0])));
      surfaces.push_back(&sheet.surfaces[facet.surface]);
    }
  }
  // Other surfaces rule each facet into a grid, with as many rows as cross its whole width.
  double faces = 0;
  for (std::uint32_t facet = 0; facet < facing.size() && faces <= enough; ++facet) {
    const Box& box = tree.box(facet);

    Vec3 rows{1, 1, 1};
    tree.for_each_overlapping(box, [&](std::uint32_t other) {
      if (facing[other] == facing[facet]) return;
      if (surfaces[other] == surfaces[facet] && surfaces[facet]->curved()) return;
      rows[facing[other]] += share(box, tree.box(other), third_axis(facing[other], facing[facet]));
    });
    faces += rows.x * rows.y * rows.z;
  }
  return faces;
}

}  // namespace kumiki::reconstruct
