#include <algorithm>
#include <utility>

#include "model/shapes/surface_index.h"
#include "model/shapes/sweep.h"
#include "model/shapes/tangle.h"

namespace kumiki {
namespace {

Surface wall_surface(const OutlineCorner& corner) {
  Surface surface;
  if (!corner.arc) return surface;
  surface.kind = Surface::Kind::cylinder;
  surface.origin = corner.arc->centre;
  surface.radius = corner.arc->radius;
  return surface;
}

}  // namespace

Polyhedron extrude(const Outline& outline, double height) {
  Polyhedron solid;
  solid.fill = Polyhedron::Fill::even_odd;
  solid.may_touch_itself = is_tangled(outline);
  Facet bottom{{}, 0, "bottom"};
  Facet top{{}, 0, "top"};
  for (const auto& loop : outline) {
    const auto first = static_cast<std::uint32_t>(solid.corners.size());
    const auto count = static_cast<std::uint32_t>(loop.size());
    auto& below = bottom.loops.emplace_back();
    auto& above = top.loops.emplace_back();
    for (std::uint32_t i = 0; i < count; ++i) {
      const std::uint32_t here = first + 2 * i;
      const std::uint32_t next = first + 2 * ((i + 1) % count);
      solid.corners.push_back(loop[i].at);
      solid.corners.push_back(loop[i].at + Vec3{0, 0, height});
      below.push_back(here);
      above.push_back(here + 1);
      solid.facets.push_back({{{here, next, next + 1, here + 1}},
                              surface_index(solid, wall_surface(loop[i])),
                              side_name(loop[i])});
    }
    std::reverse(below.begin(), below.end());
  }
  solid.facets.push_back(std::move(bottom));
  solid.facets.push_back(std::move(top));
  return solid;
}

}  // namespace kumiki
