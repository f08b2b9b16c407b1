#include "voxel/mesh/mesh.h"

#include <cmath>
#include <numbers>
#include <utility>

#include "voxel/mesh/crumbs.h"
#include "voxel/mesh/deviation.h"
#include "voxel/mesh/simplify.h"
#include "voxel/stamp.h"

namespace kumiki::voxel {
namespace {

/// A tolerance above this part of a wall's thickness lets its two sides cross.
constexpr double kWallShare = 0.3;

Triangles simplified(const Network& solid, const Affine& to_space, const MeshOptions& options) {
  if (solid.voxels().empty()) return {};
  Skin skin = wrap(solid);
  const double mean_wall = 2.0 * solid.volume() / solid.area();
  simplify(skin, options.tolerance, options.most_triangles, kWallShare * mean_wall);
  drop_crumbs(skin, solid);
  for (Vec3& position : skin.positions) position = to_space.point(position);
  return {std::move(skin.positions), std::move(skin.corners)};
}

}  // namespace

Triangles mesh_of(const Body& body, const MeshOptions& options) {
  const double excess = 1.0 * body.network.area() / options.most_sides;
  if (excess <= 1) return simplified(body.network, body.grid.to_space(), options);
  // The coarse voxels fill the bounds exactly, so the outermost flat faces stay where they are.
  const Bounds& bounds = body.network.bounds();
  Vec3 factors;
  for (int axis = 0; axis < 3; ++axis) {
    factors[axis] = std::ceil(bounds.size(axis) / std::sqrt(excess)) / bounds.size(axis);
  }
  const Vec3 half{0.5, 0.5, 0.5};
  const Affine shrink =
      then(then(translation(half - centre_of(bounds.low)), scaling(factors)), translation(-half));
  return simplified(transform(body.network, shrink), then(inverse(shrink), body.grid.to_space()),
                    options);
}

double precision_of(Triangles mesh, const Body& body) {
  const Affine to_lattice = inverse(body.grid.to_space());
  for (Vec3& position : mesh.positions) position = to_lattice.point(position);
  const double measured = mesh.corners.empty() ? 0 : deviation(mesh, body.network);
  return (measured + std::numbers::sqrt3 / 2) * body.grid.voxel_size();
}

}  // namespace kumiki::voxel
