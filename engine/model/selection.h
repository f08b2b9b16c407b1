#pragma once

#include <vector>

#include "topology/adjacency.h"
#include "topology/complex.h"

namespace kumiki {

/// A closed part of a complex: some volumes with all that bounds them or lies in them, and the
/// sheets, wires and points that stand outside those volumes.
struct Selection {
  std::vector<bool> volumes;  ///< By index; missing entries are false. Never the outside.
  HandleSet<Face> sheets;
  HandleSet<Edge> wires;
  HandleSet<Vertex> points;

  [[nodiscard]] bool has(Volume volume) const {
    return volume.index < volumes.size() && volumes[volume.index];
  }
};

/// 1 if the face bounds the selection and looks out of it, as a sheet does; -1 if it bounds it and
/// looks into it; 0 if it is buried or absent.
inline int facing(const Complex& complex, const Selection& selection, Face face) {
  const bool behind = selection.has(volume_of(complex, {face, false}));
  const bool in_front = selection.has(volume_of(complex, {face, true}));
  if (behind != in_front) return behind ? 1 : -1;
  return selection.sheets.contains(face) ? 1 : 0;
}

}  // namespace kumiki
