#pragma once

#include <cstdint>

#include "model/polyhedron.h"

namespace kumiki {

/// The index of `surface` in the polyhedron, where it is added unless it is the plane or the
/// latest entry. The facets of one arc arrive in a row, so they share an entry.
inline std::uint32_t surface_index(Polyhedron& polyhedron, const Surface& surface) {
  if (!surface.curved()) return 0;
  if (!same_surface(polyhedron.surfaces.back(), surface)) polyhedron.surfaces.push_back(surface);
  return static_cast<std::uint32_t>(polyhedron.surfaces.size() - 1);
}

}  // namespace kumiki
