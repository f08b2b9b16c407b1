#pragma once

#include <optional>
#include <vector>

#include "model/polyhedron.h"
#include "model/shapes/polygon.h"

namespace kumiki {

/// Faces as a user lists them. They need not be flat, nor share their vertices' indices.
/// Precondition of both makers: all indices are in range.
struct FaceList {
  std::vector<Vec3> vertices;
  std::vector<Polygon> faces;
  std::vector<Surface> surfaces;
  /// Empty, or for each face an index into `surfaces` unless the face is flat.
  std::vector<std::optional<std::uint32_t>> face_surfaces;
};

/// Throws `invalid-shape`, naming a face, if the mesh is open or inside out.
Polyhedron make_mesh(const FaceList& list);

/// Faces without an inside, even when closed. Throws `invalid-shape` if none has any area.
Polyhedron make_sheet(const FaceList& list);

}  // namespace kumiki
