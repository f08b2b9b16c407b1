#include <gtest/gtest.h>

#include <algorithm>

#include "model/facet_measures.h"
#include "model/shapes/faces.h"
#include "model/shapes/solids.h"
#include "refusal.h"

namespace kumiki {
namespace {

/// Adds a cube whose triangles share no vertices, as in an STL file.
void add_cube(FaceList& list, const Vec3& low, double side, bool inward = false) {
  const Polyhedron box = make_box({side, side, side});
  for (const Facet& facet : box.facets) {
    for (const int last : {2, 3}) {
      Polygon& face = list.faces.emplace_back();
      for (const int corner : {0, last - 1, last}) {
        face.push_back(static_cast<std::uint32_t>(list.vertices.size()));
        list.vertices.push_back(low + box.corners[facet.loops[0][corner]]);
      }
      if (inward) std::reverse(face.begin(), face.end());
    }
  }
}

FaceList cube() {
  FaceList list;
  add_cube(list, {}, 10);
  return list;
}

testing::AssertionResult is_refused(const FaceList& list, const std::string& words) {
  return refuses([&] { make_mesh(list); }, "invalid-shape", words);
}

TEST(MeshShape, LooseTrianglesAreWeldedIntoFlatFaces) {
  FaceList list = cube();
  list.vertices[0].x -= 1e-9;
  list.vertices.push_back({50, 50, 50});
  const Polyhedron solid = make_mesh(list);
  EXPECT_TRUE(is_watertight(solid));
  EXPECT_EQ(solid.corners.size(), 8U);
  EXPECT_EQ(solid.facets.size(), 6U);
}

TEST(MeshShape, MissingFaceIsRefusedWithItsPlace) {
  FaceList list = cube();
  list.faces.erase(list.faces.begin() + 1);
  EXPECT_TRUE(is_refused(list, "the mesh is open: faces[0] has no neighbour"));
}

TEST(MeshShape, EdgeThatRunsAlongSeveralOthersIsNoGap) {
  FaceList list = cube();
  // The first triangle starts with the edge from the origin along X.
  list.vertices.insert(list.vertices.end(), {{7, 0, 0}, {2, 0, 0}});
  list.faces[0] = {0, 37, 2};
  list.faces.insert(list.faces.end(), {{37, 36, 2}, {36, 1, 2}});
  const Polyhedron solid = make_mesh(list);
  EXPECT_TRUE(is_watertight(solid));
  EXPECT_NEAR(enclosed_volume(solid), 1000, 1e-9);
}

TEST(MeshShape, SheetNeedsAreaButMayCrossItself) {
  const std::vector<Vec3> points{{0, 0, 0}, {2, 2, 0}, {2, 0, 0}, {0, 2, 0}, {1, 1, 0}};
  EXPECT_EQ(make_sheet({points, {{0, 1, 2, 3}}, {}, {}}).facets.size(), 1U);
  EXPECT_TRUE(refuses([&] { make_sheet({points, {{0, 4, 1}}, {}, {}}); }, "invalid-shape", "area"));
}

TEST(MeshShape, FlippedFaceIsRefusedWithItsPlace) {
  FaceList list = cube();
  std::reverse(list.faces[0].begin(), list.faces[0].end());
  EXPECT_TRUE(is_refused(list, "faces[0] or faces["));
}

TEST(MeshShape, InwardShellIsACavityOnlyInsideMaterial) {
  FaceList hollow = cube();
  add_cube(hollow, {2, 0, 2}, 3, true);
  EXPECT_NEAR(enclosed_volume(make_mesh(hollow)), 973, 1e-9);
  FaceList apart = cube();
  add_cube(apart, {20, 0, 0}, 3, true);
  EXPECT_TRUE(is_refused(apart, "inside out at faces[12]"));
}

TEST(MeshShape, TwoSidesOfOneTriangleAreNoSolid) {
  EXPECT_TRUE(
      is_refused({{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}}, {{0, 1, 2}, {2, 1, 0}}, {}, {}}, "flat"));
}

TEST(MeshShape, BentConcaveFaceIsSpannedWithoutFolds) {
  const std::vector<Vec3> bent{{4, 0, 0}, {4, 1, 0},     {1, 1, 0.01},
                               {1, 4, 0}, {0, 4, -0.01}, {0, 0, 0}};
  const std::vector<Polygon> pieces = flat_pieces(bent, {0, 1, 2, 3, 4, 5});
  ASSERT_EQ(pieces.size(), 4U);
  double shadow = 0;
  for (const Polygon& piece : pieces) shadow += std::abs(area_vector(bent, piece).z) / 2;
  EXPECT_DOUBLE_EQ(shadow, 7);
}

TEST(MeshShape, FacesKeepTheirTrueSurface) {
  Surface ball;
  ball.kind = Surface::Kind::sphere;
  ball.radius = 1;
  const Polyhedron sheet = make_sheet({{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0, 0}},
                                       {{0, 1, 2}, {1, 0, 3}},
                                       {ball},
                                       {0, std::nullopt}});
  EXPECT_EQ(sheet.fill, Polyhedron::Fill::none);
  EXPECT_EQ(
      std::count_if(sheet.facets.begin(), sheet.facets.end(),
                    [&](const Facet& facet) { return sheet.surfaces[facet.surface] == ball; }),
      1);
}

}  // namespace
}  // namespace kumiki
