#include "voxel/mesh/mesh.h"

#include <cmath>
#include <map>
#include <numbers>

#include "model/model.h"
#include "model/shapes/faces.h"
#include "voxel/boolean.h"
#include "voxel/dense.h"
#include "voxel/mend/mend.h"
#include "voxel/meshes.h"
#include "voxel/shapes.h"

namespace kumiki::voxel {
namespace {

/// Its lattice coordinates are its millimetres.
Body in_space(Network network) { return {{100, 100, {-0.5, -0.5, -0.5}}, std::move(network)}; }

Network ball(double radius) { return scan(Shape{Shape::Kind::sphere, {}, radius}, {}); }

bool is_manifold(const Triangles& mesh) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, int> uses;
  for (std::uint32_t half = 0; half < 3 * mesh.corners.size(); ++half) {
    ++uses[{mesh.from(half), mesh.to(half)}];
  }
  return std::all_of(uses.begin(), uses.end(), [&](const auto& use) {
    return use.second == 1 && uses.contains({use.first.second, use.first.first});
  });
}

Model in_kernel(const Triangles& mesh) {
  FaceList list;
  list.vertices = mesh.positions;
  for (const auto& [a, b, c] : mesh.corners) list.faces.push_back({a, b, c});
  Model model;
  Step step;
  step.primitive = model.merge(make_mesh(list));
  model.select({step});
  return model;
}

TEST(VoxelMesh, TheKernelTakesTheMeshOfAnySolid) {
  for (unsigned seed = 0; seed < 25; ++seed) {
    SCOPED_TRACE(seed);
    const Body body = in_space(Dice(seed).solid().network());
    if (body.network.voxels().empty()) continue;
    const Triangles mesh = mesh_of(body);
    EXPECT_TRUE(is_manifold(mesh));
    EXPECT_NEAR(in_kernel(mesh).measure().volume, body.network.volume(), body.network.area() / 4.0);
  }
}

TEST(VoxelMesh, ABallIsAsRoundAsItsPrecisionSays) {
  const Body body = in_space(ball(30.2));
  const Triangles mesh = mesh_of(body);
  const double precision = precision_of(mesh, body);
  EXPECT_LT(precision, 2);
  for (const Corners& corners : mesh.corners) {
    EXPECT_NEAR(length(mesh.positions[corners[0]]), 30.2, precision);
    EXPECT_NEAR(length(mesh.centroid(corners)), 30.2, precision);
  }
  EXPECT_NEAR(in_kernel(mesh).measure().volume / std::pow(30.2, 3), 4 * std::numbers::pi / 3, 0.02);
}

TEST(VoxelMesh, ABlockKeepsItsFlatFacesWithFewTriangles) {
  const Triangles mesh = mesh_of(in_space(block({{0, 0, 0}, {40, 30, 20}}).network()));
  const Measures measures = in_kernel(mesh).measure();
  EXPECT_LT(mesh.corners.size(), 150U);
  EXPECT_LT(max_norm(measures.bounds.low - Vec3{-0.5, -0.5, -0.5}), 1e-9);
  EXPECT_LT(max_norm(measures.bounds.high - Vec3{39.5, 29.5, 19.5}), 1e-9);
  EXPECT_NEAR(measures.volume, 24000, 120);
}

TEST(VoxelMesh, KeepsHandlesAndCavities) {
  const Body ring = in_space(scan(mend(torus_mesh(12, 4, 16)), {}));
  EXPECT_EQ(in_kernel(mesh_of(ring)).result_counts().betti, (std::array{1, 1, 0}));
  const Body hollow = in_space(combine(ball(12), Operator::subtract, ball(9)));
  EXPECT_EQ(in_kernel(mesh_of(hollow)).result_counts().betti, (std::array{1, 0, 1}));
}

TEST(VoxelMesh, FewerTrianglesAndAShrunkBodyCostPrecision) {
  const Body body = in_space(ball(24));
  const double fine = precision_of(mesh_of(body), body);
  const Triangles few = mesh_of(body, {.most_triangles = 40});
  EXPECT_LE(few.corners.size(), 40U);
  EXPECT_GT(precision_of(few, body), fine);
  const Triangles shrunk = mesh_of(body, {.most_sides = 500});
  EXPECT_GT(precision_of(shrunk, body), fine);
  EXPECT_NEAR(in_kernel(shrunk).measure().volume / body.network.volume(), 1, 0.1);
}

TEST(VoxelMesh, NothingGivesNoTriangles) { EXPECT_TRUE(mesh_of(Body{}).corners.empty()); }

}  // namespace
}  // namespace kumiki::voxel
