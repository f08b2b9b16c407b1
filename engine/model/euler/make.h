#pragma once

#include <optional>
#include <vector>

#include "topology/euler/draft.h"

/// Adds one cell wherever it is clear of the others, and throws `obstructed` elsewhere. Which
/// operator that was shows in the counts afterward.
namespace kumiki::euler {

/// In the air, a volume, a face or an edge.
Vertex add_vertex(Draft& draft, const Point& point);

/// In the air, a volume or a face.
Edge add_edge(Draft& draft, Vertex from, Vertex to);

/// An edge to a new vertex, which touches nothing else. Returns the edge; it ends at that vertex.
Edge add_spur(Draft& draft, Vertex from, const Point& to);

/// The face within `edges`, in any order. One that has the face on both sides is listed twice.
/// `lone` are the vertices that are to be rings by themselves. Throws `open-loop` and `not-flat`.
Face add_face(Draft& draft, const std::vector<Edge>& edges, const std::vector<Vertex>& lone = {});

/// Fills the enclosed air beside a face. Without `front`, only one side may have any.
Volume add_volume(Draft& draft, Face face, std::optional<bool> front);

}  // namespace kumiki::euler
