#include "model/shapes/unused_corners.h"

#include <limits>
#include <utility>

namespace kumiki {

void drop_unused_corners(Polyhedron& polyhedron) {
  constexpr auto kUnused = std::numeric_limits<std::uint32_t>::max();
  const std::vector<Vec3> all = std::exchange(polyhedron.corners, {});
  std::vector<std::uint32_t> renumbered(all.size(), kUnused);
  for (Facet& facet : polyhedron.facets) {
    for (auto& loop : facet.loops) {
      for (std::uint32_t& corner : loop) {
        if (renumbered[corner] == kUnused) {
          renumbered[corner] = static_cast<std::uint32_t>(polyhedron.corners.size());
          polyhedron.corners.push_back(all[corner]);
        }
        corner = renumbered[corner];
      }
    }
  }
}

}  // namespace kumiki
