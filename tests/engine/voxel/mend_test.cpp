#include "voxel/mend/mend.h"

#include "document/document.h"
#include "kernel/random_model.h"
#include "voxel/boolean.h"
#include "voxel/dense.h"
#include "voxel/meshes.h"
#include "voxel/model_triangles.h"

namespace kumiki::voxel {
namespace {

Network voxels_of(const Triangles& mesh) {
  return scan(mend(mesh), translation({.013, .007, .003}));
}

/// The cells that are in just one of the two.
std::uint64_t disagreement(const Network& a, const Network& b) {
  return a.volume() + b.volume() - 2 * combine(a, Operator::intersect, b).volume();
}

const Triangles kRing = torus_mesh(16, 7, 24);

TEST(VoxelMend, AClosedMeshAgreesWithADenseGrid) {
  const Triangles ring = torus_mesh(6, 3, 7);
  const Affine map = then(rotation({20, 50, 10}), translation({0.1, 0.2, 0.3}));
  const Affine back = inverse(map);
  const Dense reference(cube(-10, 10), [&](const Cell& cell) {
    return winding(ring.positions, ring.corners, back.point(centre_of(cell))) != 0;
  });
  EXPECT_TRUE(agrees(scan(mend(ring), map), reference));
}

TEST(VoxelMend, FlippedDoubledAndUnweldedTrianglesChangeNothing) {
  const Network whole = voxels_of(kRing);
  for (const int percent : {5, 50, 100}) {
    Dice dice(percent);
    Triangles mesh = unwelded(kRing);
    for (int i = 0; i < 100; ++i) mesh.corners.push_back(mesh.corners[dice.below(1000)]);
    for (Corners& corners : mesh.corners) {
      if (dice.below(100) < percent) std::swap(corners[0], corners[1]);
    }
    EXPECT_TRUE(voxels_of(mesh) == whole) << percent << "% flipped";
  }
}

TEST(VoxelMend, MissingTrianglesCostLessThanAPercent) {
  const Network whole = voxels_of(kRing);
  for (unsigned seed = 0; seed < 12; ++seed) {
    Dice dice(seed);
    Triangles mesh = kRing;
    std::erase_if(mesh.corners,
                  [&](const Corners&) { return dice.below(100) < 2 + 2 * static_cast<int>(seed); });
    for (Corners& corners : mesh.corners) {
      if (dice.below(5) == 0) std::swap(corners[0], corners[1]);
    }
    EXPECT_LT(disagreement(voxels_of(mesh), whole), whole.volume() / 100) << "seed " << seed;
  }
}

TEST(VoxelMend, CracksBetweenAllTrianglesClose) {
  const Network whole = voxels_of(kRing);
  for (const double gap : {1e-6, 0.02, 0.15}) {
    Dice dice(1);
    Triangles mesh = unwelded(kRing);
    for (Vec3& position : mesh.positions) position = position + dice.vector(-gap, gap);
    EXPECT_LE(disagreement(voxels_of(mesh), whole), gap * whole.area() / 2 + 2) << "gap " << gap;
  }
}

TEST(VoxelMend, AMissingFaceIsCappedFlat) {
  for (int side = 0; side < kSides; ++side) {
    Triangles mesh = box_mesh(cube(0, 9));
    mesh.corners.erase(mesh.corners.begin() + 2 * side, mesh.corners.begin() + 2 * side + 2);
    EXPECT_TRUE(agrees(voxels_of(mesh), block(cube(0, 9)))) << "side " << side;
  }
}

TEST(VoxelMend, TellsACavityFromASolidInASolid) {
  const Triangles outer = box_mesh(cube(0, 10));
  const Triangles inner = box_mesh(cube(3, 7));
  EXPECT_EQ(voxels_of(together(outer, inside_out(inner))).volume(), 1000U - 64);
  EXPECT_EQ(voxels_of(together(inside_out(outer), inner)).volume(), 1000U - 64);
  EXPECT_EQ(voxels_of(together(outer, inner)).volume(), 1000U);
}

TEST(VoxelMend, UnitesShellsThatCrossOrShareAWall) {
  const Triangles first = box_mesh(cube(0, 10));
  EXPECT_EQ(voxels_of(together(first, box_mesh(cube(5, 15)))).volume(), 2000U - 125);
  EXPECT_EQ(voxels_of(together(first, inside_out(box_mesh(cube(5, 15))))).volume(), 2000U - 125);
  EXPECT_EQ(voxels_of(together(first, box_mesh({{10, 0, 0}, {20, 10, 10}}))).volume(), 2000U);
}

TEST(VoxelMend, StrayTrianglesAndFinsAddNothing) {
  Triangles mesh =
      together(box_mesh(cube(0, 9)), {{{40, 0, 0}, {50, 9, 3}, {45, 2, 9}}, {{0, 1, 2}}});
  mesh.corners.push_back({1, 7, 8});
  EXPECT_TRUE(agrees(voxels_of(mesh), block(cube(0, 9))));
}

TEST(VoxelMend, AnyTrianglesGiveAClosedBody) {
  for (unsigned seed = 0; seed < 150; ++seed) {
    Dice dice(seed);
    Triangles mesh;
    const int vertices = 4 + dice.below(20);
    for (int i = 0; i < vertices; ++i) {
      mesh.positions.push_back(seed % 2 == 0
                                   ? dice.vector(-5, 5)
                                   : centre_of({dice.below(3), dice.below(3), dice.below(3)}) * 2);
    }
    mesh.corners.resize(dice.below(60));
    for (Corners& corners : mesh.corners) {
      for (std::uint32_t& vertex : corners) vertex = dice.below(vertices);
    }
    const Network solid = scan(mend(mesh), {});
    const Dense cells(cube(-6, 6), [&](const Cell& cell) { return solid.contains(cell); });
    EXPECT_TRUE(agrees(solid, cells)) << "seed " << seed;
  }
}

/// Their solids share edges and corners, and have sheets and wires on them.
TEST(VoxelMend, LeavesTheKernelsResultsAsTheyAre) {
  const Affine map = then(scaling({3, 3, 3}), translation({.013, .007, .003}));
  for (unsigned seed = 0; seed < 40; ++seed) {
    Document document;
    RandomModel random(seed, {.thin = seed % 3 == 0});
    document.set(R"({"kumiki":1,"primitives":[)" + joined(texts(random.pieces(6))) + "]}");
    Model& model = document.tree().model();
    if (model.measure().volume == 0) continue;
    const Triangles mesh = triangles_of(model);
    const Network trusted = scan(Enclosure{mesh.positions, {Shell{mesh.corners}}}, map);
    EXPECT_TRUE(scan(mend(mesh), map) == trusted) << "seed " << seed;
    EXPECT_NEAR(trusted.volume(), 27 * model.measure().volume, trusted.area()) << "seed " << seed;
  }
}

}  // namespace
}  // namespace kumiki::voxel
