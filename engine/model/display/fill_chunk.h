#pragma once

#include "model/display/scene.h"
#include "model/mesh_chunk.h"

namespace kumiki {

/// Adds triangles of a drawn face, with vertices of their own.
void append_face(MeshChunk& chunk, const MergedModel& model, const Scene& scene, Face face,
                 const FaceTriangles& mesh);

void append_position(std::vector<float>& floats, const Vec3& position);

}  // namespace kumiki
