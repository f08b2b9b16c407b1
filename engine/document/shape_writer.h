#pragma once

#include <string>

#include "model/mesh.h"
#include "model/selection.h"
#include "model/shapes/faces.h"

/// Computed shapes as JSON text of the model file. Numbers keep their full precision.
namespace kumiki {

std::string point_text(const Vec3& point);

std::string mesh_text(const std::string& id, const FaceList& faces);

/// One primitive with the whole shape: a group, if it has parts of different dimensions.
/// Precondition: the mesh is the selection's, and not empty.
std::string flat_text(const std::string& id, const Mesh& mesh, const Selection& selection);

}  // namespace kumiki
