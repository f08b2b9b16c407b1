#pragma once

#include "model/display/scene.h"
#include "model/mesh_chunk.h"

namespace kumiki {

/// Adds a drawn face, with vertices of its own. Precondition: the scene has its triangles.
void append_face(MeshChunk& chunk, const MergedModel& model, const Scene& scene, Face face);

void append_position(std::vector<float>& floats, const Vec3& position);

}  // namespace kumiki
