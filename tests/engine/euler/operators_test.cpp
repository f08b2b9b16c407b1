#include <array>

#include "euler/workbench.h"
#include "topology/euler/incidence.h"

namespace kumiki::euler {
namespace {

using Row = std::array<int, 10>;

/// Each test runs along the axes, and turned so that no position is exact.
class Operators : public Workbench, public testing::TestWithParam<bool> {
 protected:
  Operators() { frame = GetParam() ? turned() : Affine{}; }

  /// `make` changes the counts by the row, and on a copy the inverse changes them back.
  template <class Make>
  Made expect_row(Op op, const Row& row, const Make& make) {
    const Counts c = counts();
    const Made made = make(op);
    expect({c.vertices + row[0],
            c.edges + row[1],
            c.faces + row[2],
            c.rings + row[3],
            c.volumes + row[4],
            c.volume_holes + row[5],
            c.cavities + row[6],
            {c.betti[0] + row[7], c.betti[1] + row[8], c.betti[2] + row[9]}});
    Workbench undone = *this;
    undone.kill(op, made.vertex ? Cell(made.vertex)
                    : made.edge ? Cell(made.edge)
                    : made.face ? Cell(made.face)
                                : Cell(made.volume));
    undone.expect(c);
    return made;
  }
};

INSTANTIATE_TEST_SUITE_P(Turned, Operators, testing::Bool());

TEST_P(Operators, BuildThePapersCubeInTwentySteps) {
  const std::vector<Vec3> low{{0, 0, 0}, {10, 0, 0}, {10, 10, 0}, {0, 10, 0}};
  const std::vector<Vec3> high{{0, 0, 10}, {10, 0, 10}, {10, 10, 10}, {0, 10, 10}};
  const auto mev = [&](const Vec3& from, const Vec3& to) {
    expect_row(Op::make_edge_vertex, {1, 1}, [&](Op) { return spur(from, to); });
  };
  const auto me_ch = [&](const Vec3& from, const Vec3& to) {
    expect_row(Op::make_edge_complex_hole, {0, 1, 0, 0, 0, 0, 0, 0, 1, 0},
               [&](Op op) { return edge(op, from, to); });
  };
  const auto mfk_ch = [&](const std::vector<Vec3>& corners) {
    expect_row(Op::make_face_kill_complex_hole, {0, 0, 1, 0, 0, 0, 0, 0, -1, 0},
               [&](Op op) { return face(op, corners); });
  };
  expect_row(Op::make_vertex_complex, {1, 0, 0, 0, 0, 0, 0, 1, 0, 0},
             [&](Op op) { return vertex(op, low[0]); });
  for (int i = 0; i < 3; ++i) mev(low[i], low[i + 1]);
  me_ch(low[3], low[0]);
  mfk_ch(low);
  for (int i = 0; i < 4; ++i) mev(low[i], high[i]);
  for (int i = 0; i < 4; ++i) me_ch(high[i], high[(i + 1) % 4]);
  for (int i = 0; i < 4; ++i) mfk_ch({low[i], low[(i + 1) % 4], high[(i + 1) % 4], high[i]});
  const Made lid = expect_row(Op::make_face_complex_cavity, {0, 0, 1, 0, 0, 0, 0, 0, 0, 1},
                              [&](Op op) { return face(op, high); });
  expect_row(Op::make_volume_kill_complex_cavity, {0, 0, 0, 0, 1, 0, 0, 0, 0, -1},
             [&](Op op) { return make_volume(op, lid.face); });
  expect(kCube);
}

TEST_P(Operators, TwoClosedShellsThatShareAnEdgeHaveTwoCavities) {
  kill(Op::make_volume_kill_complex_cavity, cube().traces[0]);
  path({{10, 10, 0}, {20, 10, 0}, {20, 20, 0}, {10, 20, 0}});
  path({{10, 10, 10}, {20, 10, 10}, {20, 20, 10}, {10, 20, 10}});
  for (const double z : {0, 10}) edge(Op::make_edge_complex_hole, {10, 20, z}, {10, 10, z});
  const std::vector<Vec3> low{{10, 10, 0}, {20, 10, 0}, {20, 20, 0}, {10, 20, 0}};
  const Vec3 up{0, 0, 10};
  for (int i = 1; i < 4; ++i) edge(Op::make_edge_complex_hole, low[i], low[i] + up);
  for (int i = 0; i < 4; ++i) {
    const Vec3& next = low[(i + 1) % 4];
    face(Op::make_face_kill_complex_hole, {low[i], next, next + up, low[i] + up});
  }
  face(Op::make_face_kill_complex_hole, low);
  face(Op::make_face_complex_cavity, {low[0] + up, low[1] + up, low[2] + up, low[3] + up});
  expect({14, 23, 12, 0, 0, 0, 0, {1, 0, 2}});  // Figure 3.12 (e).
  EXPECT_EQ(coboundary_of(complex(), between(low[0], low[0] + up)).size(), 4U);
}

TEST_P(Operators, ChangeFacesAndEdgesByTheirRows) {
  cube();
  expect_row(Op::make_vertex_ring, {1, 0, 0, 1}, [&](Op op) { return vertex(op, {3, 4, 10}); });
  expect_row(Op::make_edge_vertex, {1, 1}, [&](Op) { return spur({3, 4, 10}, {6, 5, 10}); });
  expect_row(Op::make_edge_kill_ring, {0, 1, 0, -1}, [&](Op op) {
    return edge(op, {0, 0, 10}, {3, 4, 10});
  });
  expect_row(Op::split_edge, {1, 1}, [&](Op op) { return vertex(op, {10, 7, 10}); });
  expect_row(Op::split_face, {0, 1, 1}, [&](Op op) { return edge(op, {6, 5, 10}, {10, 7, 10}); });
  vertex(Op::make_vertex_complex, {20, 1, 2});
  expect_row(Op::make_edge_kill_complex, {0, 1, 0, 0, 0, 0, 0, -1}, [&](Op op) {
    return edge(op, {20, 1, 2}, {10, 0, 0});
  });
}

TEST_P(Operators, ChangeVolumesByTheirRows) {
  const auto volume = cube().traces[0].as<Volume>();
  const Vec3 inner{3, 4, 6};
  expect_row(Op::make_vertex_volume_cavity, {1, 0, 0, 0, 0, 0, 1},
             [&](Op op) { return vertex(op, inner); });
  ASSERT_EQ(boundary_parts(complex(), volume).size(), 2U);
  EXPECT_EQ(boundary_parts(complex(), volume)[1].vertices, std::vector{at(inner)});
  expect_row(Op::make_edge_kill_volume_cavity, {0, 1, 0, 0, 0, 0, -1}, [&](Op op) {
    return edge(op, inner, {0, 0, 0});
  });
  expect_row(Op::make_edge_volume_hole, {0, 1, 0, 0, 0, 1}, [&](Op op) {
    return edge(op, inner, {0, 10, 0});
  });
  expect_row(Op::make_face_kill_volume_hole, {0, 0, 1, 0, 0, -1}, [&](Op op) {
    return face(op, {inner, {0, 0, 0}, {0, 10, 0}});
  });
}

TEST_P(Operators, SplitACubeAlongItsDiagonal) {
  const Cell volume = cube().traces[0];
  for (const double z : {0, 10}) edge(Op::split_face, {0, 0, z}, {10, 10, z});
  const Made cut = expect_row(Op::split_volume, {0, 0, 1, 0, 1}, [&](Op op) {
    return face(op, {{0, 0, 0}, {10, 10, 0}, {10, 10, 10}, {0, 0, 10}});
  });
  EXPECT_EQ(neighbours_of(complex(), cut.volume), std::vector{volume});
}

TEST_P(Operators, SlideTheCornersOfAFrustumOntoItsPlanes) {
  const std::vector<Vec3> low{{0, 0, 0}, {9, 1, 0}, {11, 8, 0}, {4, 13, 0}, {-2, 7, 0}};
  std::vector<Vec3> high;
  for (const Vec3& corner : low) high.push_back(corner * 0.6 + Vec3{1, 2, 7});
  polygon(low);
  for (int i = 0; i < 5; ++i) spur(low[i], high[i] + Vec3{1e-8, 0, i % 2 == 0 ? 1e-8 : -1e-8});
  for (int i = 0; i < 5; ++i) {
    const int next = (i + 1) % 5;
    edge(Op::make_edge_complex_hole, high[i], high[next]);
    face(Op::make_face_kill_complex_hole, {low[i], low[next], high[next], high[i]});
  }
  make_volume(Op::make_volume_kill_complex_cavity, face(Op::make_face_complex_cavity, high).face);
  expect({10, 15, 7, 0, 1, 0, 0, {1, 0, 0}});
}

TEST_P(Operators, LiftAVertexToAWireToASheetToASolid) {
  Cell cell = vertex(Op::make_vertex_complex, {1, 2, 3}).vertex;
  cell = lift({cell}, {5, 1, 0}).traces[0];
  expect({2, 1, 0, 0, 0, 0, 0, {1, 0, 0}});
  cell = lift({cell}, {1, 7, 2}).traces[0];
  expect({4, 4, 1, 0, 0, 0, 0, {1, 0, 0}});
  lift({cell}, {-1, 1, -4});
  expect(kCube);
}

TEST_P(Operators, LiftAFaceWithAHoleToASolidWithOne) {
  const std::vector<Vec3> outer{{0, 0, 0}, {20, 1, 0}, {23, 14, 0}, {9, 21, 0}, {-3, 12, 0}};
  const std::vector<Vec3> inner{{5, 5, 0}, {12, 6, 0}, {13, 12, 0}, {6, 10, 0}};
  std::vector<Edge> edges;
  for (const std::vector<Vec3>& corners : {outer, inner}) {
    vertex(Op::make_vertex_complex, corners.front());
    path(corners);
    edge(Op::make_edge_complex_hole, corners.back(), corners.front());
    for (const Edge one : loop(corners)) edges.push_back(one);
  }
  expect_refusal("wrong-operator", "compound makeFace",
                 [&] { make_face(Op::make_face_kill_complex_hole, edges); });
  lift({make_face(Op::compound, edges).face}, {1, 2, 9});
  expect({18, 27, 11, 2, 1, 1, 0, {1, 1, 0}});
}

TEST_P(Operators, SweepOnwardInLineLeavesFacesThatMerge) {
  const Cell top = cube().ends[0];
  const Swept swept = sweep({top}, {frame.direction({0, 0, 3}), frame.direction({2, 0, 3})});
  EXPECT_EQ(swept.traces.size(), 2U);
  expect({16, 28, 16, 0, 3, 0, 0, {1, 0, 0}});
  const std::vector<Cell> rim = boundary_of(complex(), top);
  kill(Op::split_volume, top);
  for (const Cell one : rim) kill(Op::split_face, one);
  kill(Op::split_edge, at({0, 0, 10}));
  expect({15, 23, 11, 0, 2, 0, 0, {1, 0, 0}});
}

TEST_P(Operators, RefuseWhatIsInTheWay) {
  cube();
  const Op mvc = Op::make_vertex_complex;
  expect_refusal("obstructed", "on vertex v1", [&] { vertex(mvc, {1e-8, 0, 0}); });
  expect_refusal("obstructed", "through face", [&] { spur({0, 0, 0}, {5, 6, 20}); });
  expect_refusal("obstructed", "through vertex v2", [&] { spur({0, 0, 0}, {20, 0, 0}); });
  expect_refusal("obstructed", "through edge e2", [&] { spur({0, 0, 0}, {20, 7, 0}); });
  expect_refusal("obstructed", "makeVertexRing", [&] { spur({0, 0, 0}, {5, 6, 10}); });
  expect_refusal("obstructed", "splitEdge", [&] { spur({0, 0, 0}, {10, 6, 10}); });
  expect_refusal("obstructed", "already", [&] { edge(Op::split_face, {0, 0, 0}, {10, 0, 0}); });
  expect_refusal("obstructed", "on face f1", [&] {
    face(Op::compound, {{0, 0, 0}, {10, 0, 0}, {10, 10, 0}, {0, 10, 0}});
  });
  expect_refusal("obstructed", "within itself", [&] { lift({names().find("f1")}, {30, 1, 0}); });
  expect_refusal("out-of-range", "100000 mm", [&] { vertex(mvc, {1e7, 0, 0}); });
  for (const double z : {0, 10}) edge(Op::split_face, {0, 0, z}, {10, 10, z});
  const auto cut = [&] {
    face(Op::split_volume, {{0, 0, 0}, {10, 10, 0}, {10, 10, 10}, {0, 0, 10}});
  };
  const Vertex inside = vertex(Op::make_vertex_volume_cavity, {3, 3, 4}).vertex;
  expect_refusal("obstructed", "through vertex v9", cut);
  kill(Op::make_vertex_volume_cavity, inside);
  edge(Op::make_edge_volume_hole, {10, 0, 0}, {0, 10, 10});
  expect_refusal("obstructed", "through edge e15", cut);
}

TEST_P(Operators, RefuseAFaceThatCrossesAnotherBetweenSharedCorners) {
  polygon({{-5, 0, 0}, {0, -5, 0}, {5, 0, 0}, {0, 5, 0}});
  for (const double z : {-4, 6}) {
    spur({-5, 0, 0}, {1, 0, z});
    edge(Op::make_edge_complex_hole, {1, 0, z}, {5, 0, 0});
  }
  expect_refusal("obstructed", "cross another", [&] {
    face(Op::compound, {{-5, 0, 0}, {1, 0, -4}, {5, 0, 0}, {1, 0, 6}});
  });
}

TEST_P(Operators, RefuseLoopsThatMakeNoFace) {
  const std::vector<Vec3> bent{{0, 0, 0}, {10, 0, 0}, {10, 10, 1e-5}, {0, 10, 0}};
  vertex(Op::make_vertex_complex, bent[0]);
  path(bent);
  expect_refusal("open-loop", "open at vertex v1",
                 [&] { make_face(Op::compound, {between(bent[0], bent[1])}); });
  edge(Op::make_edge_complex_hole, bent[3], bent[0]);
  expect_refusal("not-flat", "off the plane", [&] { face(Op::compound, bent); });
}

TEST_P(Operators, RefuseToKillWhatIsInUseAndNameTheOperatorThatFits) {
  const Swept swept = cube();
  expect_refusal("in-use", "bounds volume V1", [&] { kill(Op::compound, swept.ends[0]); });
  expect_refusal("in-use", "not in one plane", [&] { kill(Op::split_face, names().find("e1")); });
  expect_refusal("in-use", "bounds edge", [&] { kill(Op::make_edge_vertex, at({0, 0, 0})); });
  expect_refusal("not-enclosed", "beside face",
                 [&] { make_volume(Op::compound, swept.ends[0].as<Face>()); });
  expect_refusal("wrong-operator", "use splitEdge", [&] {
    vertex(Op::make_vertex_ring, {5, 0, 0});
  });
  expect_refusal("wrong-operator", "use makeEdgeVolumeHole", [&] {
    edge(Op::split_face, {0, 0, 0}, {10, 10, 10});
  });
  const Vertex ring = vertex(Op::make_vertex_ring, {5, 5, 0}).vertex;
  expect_refusal("wrong-operator", "use killVertexRing",
                 [&] { kill(Op::make_vertex_complex, ring); });
  kill(Op::make_vertex_ring, ring);
  vertex(Op::make_vertex_ring, {4, 4, 0});
  expect_refusal("unknown-handle", "v9 has been killed", [&] { return names().find("v9"); });
}

}  // namespace
}  // namespace kumiki::euler
