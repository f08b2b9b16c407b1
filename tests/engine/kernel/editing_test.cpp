#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "kernel/heap.h"
#include "kernel/inspection.h"
#include "kernel/viewer.h"
#include "model/shapes/solids.h"

namespace kumiki {
namespace {

Step step(Primitive primitive, Operator op = Operator::add) {
  Step result;
  result.primitive = primitive;
  result.op = op;
  return result;
}

std::array<std::uint32_t, 4> capacities(const Complex& complex) {
  return {complex.vertices.capacity(), complex.edges.capacity(), complex.faces.capacity(),
          complex.volumes.capacity()};
}

/// A plate of 40 × 40 × 4 with a square hole of side 2 at every 4 mm.
struct Sieve {
  Model model;
  std::vector<Step> steps{step(model.merge(make_box({40, 40, 4})))};

  Sieve() {
    for (int i = 0; i < 100; ++i) {
      const int row = i / 10;
      const Affine placement = translation({1.0 + 4 * (i % 10), 1.0 + 4 * row, 0});
      steps.push_back(step(model.merge(make_box({2, 2, 4}), placement), Operator::subtract));
    }
    model.select(steps);
  }
};

TEST(Editing, RemovingReorderingAndSwitchingLeaveTheComplexAlone) {
  Sieve sieve;
  auto& [model, steps] = sieve;
  model.mesh_changes();
  model.remove(steps[1].primitive);
  steps.erase(steps.begin() + 1);
  std::swap(steps[0], steps[1]);
  steps[5].op = Operator::add;
  steps[6].suppressed = true;
  model.select(steps);
  EXPECT_NEAR(model.measure().volume, 40 * 40 * 4 - 96 * 16, 1e-9);
  EXPECT_TRUE(model.merged().complex().log.reshaped.members().empty());
}

TEST(Editing, AMergeReshapesOnlyWhatItTouches) {
  Sieve sieve;
  sieve.model.mesh_changes();
  sieve.model.merge(make_box({1, 1, 1}), translation({19.5, 19.5, 4}));
  const ChangeLog& log = sieve.model.merged().complex().log;
  EXPECT_EQ(log.reshaped.members().size(), 7U);
  EXPECT_EQ(log.relabelled.members().size(), 6U);
}

TEST(Editing, ARemovalResendsASmallPartOfTheMesh) {
  Sieve sieve;
  const auto triangles = [&] {
    std::size_t count = 0;
    for (const MeshChunk& chunk : sieve.model.mesh_changes().chunks) count += chunk.owners.size();
    return count;
  };
  const std::size_t whole = triangles();
  sieve.steps.erase(sieve.steps.begin() + 1);
  sieve.model.select(sieve.steps);
  EXPECT_LT(triangles(), whole / 4);
  EXPECT_EQ(triangles(), 0U);
}

TEST(Editing, AThousandMovesLeaveTheComplexNoLargerThanTen) {
  Model model;
  const Primitive plate = model.merge(make_box({20, 20, 4}));
  Primitive peg;
  std::array<std::uint32_t, 4> after_ten{};
  for (int i = 1; i <= 1000; ++i) {
    if (peg) model.remove(peg);
    peg = model.merge(make_cylinder(2, 9, 6),
                      then(rotation({0, 0, 0.01 * i}), translation({3 + 0.013 * i, 0.3, -1})));
    model.select({step(plate), step(peg, Operator::subtract)});
    model.mesh_changes();
    if (i == 10) after_ten = capacities(model.merged().complex());
  }
  EXPECT_EQ(capacities(model.merged().complex()), after_ten);
  EXPECT_EQ(validate(model.merged().complex()), "");
}

TEST(Editing, AThousandMovesTakeNoMoreMemoryThanTen) {
  if (!heap_in_use()) GTEST_SKIP() << "the allocator does not tell its size";
  Document document;
  document.add(R"({"id":"plate","shape":"box","size":[20,20,4]})");
  document.add(R"({"id":"peg","shape":"cylinder","radius":2,"height":9,"segments":6})");
  const auto heap_after = [&](int first, int last) {
    for (int i = first; i <= last; ++i) {
      document.update("peg", R"({"transform":[{"rotate":[0,0,)" + std::to_string(0.01 * i) +
                                 R"(]},{"translate":[)" + std::to_string(3 + 0.013 * i) +
                                 ",0.3,-1]}]}");
      document.tree().mesh_changes();
    }
    return heap_in_use().value_or(0);
  };
  const std::size_t after_ten = heap_after(1, 10);
  // A slot of a pool keeps the longest list that it has held. One leaked block a move is 16 kB.
  EXPECT_LT(heap_after(11, 1000), after_ten + 8000);
}

TEST(Editing, RemovingEverythingLeavesAnEmptyComplex) {
  Sieve sieve;
  Viewer viewer;
  viewer.apply(sieve.model.mesh_changes());
  for (const Step& each : sieve.steps) sieve.model.remove(each.primitive);
  sieve.model.select({});
  sieve.model.tidy();
  viewer.apply(sieve.model.mesh_changes());
  const Complex& complex = sieve.model.merged().complex();
  EXPECT_EQ(complex.vertices.size() + complex.loops.size() + complex.shells.size(), 0U);
  EXPECT_TRUE(viewer.chunks().empty());
}

TEST(Display, ABoreShowsItsRimsAndShadesAsATrueCylinder) {
  Model model;
  const Primitive plate = model.merge(make_box({20, 20, 4}), translation({-10, -10, 0}));
  const Primitive bore = model.merge(make_cylinder(3, 4, 48));
  model.select({step(plate), step(bore, Operator::subtract)});
  Viewer viewer;
  viewer.apply(model.mesh_changes());
  const double rim = 48 * 2 * 3 * std::sin(std::numbers::pi / 48);
  EXPECT_NEAR(viewer.edge_length(), 8 * 20 + 4 * 4 + 2 * rim, 1e-4);
  int on_bore = 0;
  for (const auto& [id, chunk] : viewer.chunks()) {
    for (std::size_t i = 0; i < chunk.indices.size(); ++i) {
      if (chunk.primitives[chunk.owners[i / 3]] != bore) continue;
      const Vec3 at = Viewer::at(chunk.positions, chunk.indices[i]);
      EXPECT_LT(length(Viewer::at(chunk.normals, chunk.indices[i]) + Vec3{at.x, at.y, 0} / 3),
                1e-6);
      ++on_bore;
    }
  }
  EXPECT_EQ(on_bore, 48 * 6);
}

TEST(Display, ARayPicksTheNearestFaceOfTheResult) {
  Model model;
  const Primitive block = model.merge(make_box({10, 10, 10}));
  const Primitive pocket = model.merge(make_box({4, 4, 9}), translation({3, 3, 7}));
  model.select({step(block), step(pocket, Operator::subtract)});
  const Hit floor = model.pick({5, 5, 50}, {0, 0, -1}).value_or(Hit{});
  EXPECT_EQ(floor.point, (Vec3{5, 5, 7}));
  EXPECT_EQ(floor.normal, (Vec3{0, 0, 1}));
  EXPECT_EQ(floor.primitive, pocket);
  EXPECT_EQ(model.pick({1, 1, 50}, {0, 0, -1}).value_or(Hit{}).primitive, block);
  EXPECT_FALSE(model.pick({11, 1, 50}, {0, 0, -1}));
}

}  // namespace
}  // namespace kumiki
