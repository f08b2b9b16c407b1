#include "voxel/model_triangles.h"

#include <utility>

namespace kumiki::voxel {

Triangles triangles_of(Model& model) {
  Mesh mesh = model.mesh();
  const Selection& selection = model.selection();
  Triangles solids{std::move(mesh.positions), {}};
  for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
    if (selection.sheets.contains(mesh.triangle_faces[i])) continue;
    solids.corners.push_back(mesh.triangles[i]);
  }
  if (solids.corners.empty()) solids.corners = std::move(mesh.triangles);
  return solids;
}

}  // namespace kumiki::voxel
