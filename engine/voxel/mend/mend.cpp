#include "voxel/mend/mend.h"

#include <utility>

#include "voxel/mend/stages.h"

namespace kumiki::voxel {

Enclosure mend(Triangles mesh) {
  weld(mesh);
  drop_doubles(mesh);
  close_cracks(mesh);
  const std::size_t given = mesh.corners.size();
  bridge_cracks(mesh);
  cap_holes(mesh);
  return orient(std::move(mesh), given);
}

}  // namespace kumiki::voxel
