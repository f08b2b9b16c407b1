#pragma once

#include <vector>

#include "exchange/part.h"
#include "exchange/skin/patches.h"

namespace kumiki::exchange {

/// A flat face as polygons of vertices, for formats in which a face is one loop (Yamanouchi's
/// F<V>). Rings are bridged along edges of the face's triangles, and no polygon repeats a vertex.
///
/// Many readers fill a polygon as a fan from its first vertex. With `for_fans`, each starts where
/// that is right, and a face that has no such vertex is cut into some that do.
std::vector<Indices> polygons_of(const brep::Skin& skin, const brep::Patch& face, bool for_fans);

/// The wires' edges, joined end to end where just two meet.
std::vector<Indices> wire_paths(const brep::Skin& skin);

}  // namespace kumiki::exchange
