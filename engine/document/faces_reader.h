#pragma once

#include "document/field.h"
#include "model/shapes/faces.h"

namespace kumiki {

/// Reads the vertices, faces and true surfaces of a mesh or sheet.
FaceList read_faces(const Field& primitive);

}  // namespace kumiki
