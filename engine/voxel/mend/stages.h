#pragma once

#include <cstddef>
#include <vector>

#include "voxel/enclosure.h"

/// The stages of `mend`. Until `orient`, none minds which way a triangle faces: an edge is open if
/// an odd number of triangles use it.
namespace kumiki::voxel {

/// Makes the triangles use one vertex for each position.
void weld(Triangles& mesh);

/// Gives each vertex the index in `targets`, and drops the triangles that this collapses.
void move_onto(Triangles& mesh, const std::vector<std::uint32_t>& targets);

/// Keeps one of a doubled triangle, or none where it is a wall between two solids.
void drop_doubles(Triangles& mesh);

/// Joins open vertices of separate pieces that lie near each other.
void close_cracks(Triangles& mesh);

/// Adds slivers between open edges and the open vertices of other pieces that lie along them.
void bridge_cracks(Triangles& mesh);

/// Adds triangles until no edge is open.
void cap_holes(Triangles& mesh);

/// Makes neighbours agree, and shells face away from the material. The first `given` triangles
/// are the user's, and their majority tells a cavity from a solid within a solid.
Enclosure orient(Triangles mesh, std::size_t given);

}  // namespace kumiki::voxel
