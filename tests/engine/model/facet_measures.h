#pragma once

#include <algorithm>
#include <map>
#include <utility>

#include "model/polyhedron.h"

namespace kumiki {

/// By the divergence theorem, with no help from the kernel.
inline double enclosed_volume(const Polyhedron& solid) {
  double sum = 0;
  for (const Facet& facet : solid.facets) {
    for (const auto& loop : facet.loops) {
      for (std::size_t i = 2; i < loop.size(); ++i) {
        sum +=
            dot(solid.corners[loop[0]], cross(solid.corners[loop[i - 1]], solid.corners[loop[i]]));
      }
    }
  }
  return sum / 6;
}

/// Whether each edge is run as often one way as the other, and each corner is used.
inline bool is_watertight(const Polyhedron& solid) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, int> balance;
  std::vector<bool> used(solid.corners.size());
  for (const Facet& facet : solid.facets) {
    for (const auto& loop : facet.loops) {
      for (std::size_t i = 0; i < loop.size(); ++i) {
        const std::uint32_t next = loop[(i + 1) % loop.size()];
        balance[std::minmax(loop[i], next)] += loop[i] < next ? 1 : -1;
        used[next] = true;
      }
    }
  }
  return std::count(used.begin(), used.end(), false) == 0 &&
         std::all_of(balance.begin(), balance.end(), [](auto& edge) { return edge.second == 0; });
}

inline bool has_corner(const Polyhedron& solid, const Vec3& at) {
  return std::any_of(solid.corners.begin(), solid.corners.end(),
                     [&](const Vec3& corner) { return length(corner - at) < 1e-12; });
}

}  // namespace kumiki
