#pragma once

#include "voxel/network.h"

/// The shapes of the experiments, in the space of 512 cells. The paper gives the sizes of its cubes
/// and its sphere, but no places. These lie off the octree's divisions, as a designer's would.
namespace kumiki::voxel::specimens {

Network cube(double side, const Vec3& corner);
Network sphere(double diameter, const Vec3& centre);
Network cylinder();
Network cone();
Network camera();
Network mug();

}  // namespace kumiki::voxel::specimens
