#include "topology/homology/hole_loops.h"

#include <gtest/gtest.h>

#include <cmath>
#include <numbers>

#include "kernel/random_model.h"
#include "model/euler/from_model.h"
#include "setting.h"
#include "topology/homology/anatomy.h"

namespace kumiki::homology {
namespace {

euler::Editor copy_of_model(const std::vector<std::string>& primitives, bool merged = false) {
  Document document;
  document.set(R"({"kumiki":1,"primitives":[)" + joined(primitives) + "]}");
  Model& model = document.tree().model();
  return merged ? euler::copy_merged(model) : euler::copy_result(model);
}

/// How often a loop goes around the vertical line through a point.
int turns_about(const Polyline& loop, double x, double y) {
  double angle = 0;
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const Vec3 a = loop[i] - Vec3{x, y, loop[i].z};
    const Vec3& next = loop[(i + 1) % loop.size()];
    const Vec3 b = next - Vec3{x, y, next.z};
    angle += std::atan2(cross(a, b).z, dot(a, b));
  }
  return static_cast<int>(std::abs(std::lround(angle / (2 * std::numbers::pi))));
}

const std::string kSlab = R"({"id":"slab","shape":"box","size":[60,20,5]})";

std::string bore_at(int x) {
  return R"({"id":"bore)" + std::to_string(x) +
         R"(","op":"subtract","shape":"cylinder","radius":3,"height":5,"transform":[{"translate":[)" +
         std::to_string(x) + ",10,0]}]}";
}

TEST(HoleLoops, CircleEachBoreOnceAndNoOther) {
  const euler::Editor plate = copy_of_model({kSlab, bore_at(10), bore_at(30), bore_at(50)});
  for (const auto find : {complex_hole_loops, volume_hole_loops}) {
    std::vector<int> circled;
    for (const Polyline& loop : find(plate.complex(), 100)) {
      for (const int x : {10, 30, 50}) {
        if (turns_about(loop, x, 10) == 1) circled.push_back(x);
      }
    }
    std::sort(circled.begin(), circled.end());
    EXPECT_EQ(circled, (std::vector{10, 30, 50}));
    EXPECT_EQ(find(plate.complex(), 2).size(), 2);
  }
}

TEST(HoleLoops, OfASolidTorusGoAroundTheAxisAndNotAroundTheTube) {
  const euler::Editor ring =
      copy_of_model({R"({"id":"a","shape":"torus","radius":20,"tubeRadius":2,"segments":12})"});
  for (const auto find : {complex_hole_loops, volume_hole_loops}) {
    const std::vector<Polyline> loops = find(ring.complex(), 100);
    ASSERT_EQ(loops.size(), 1);
    EXPECT_EQ(turns_about(loops[0], 0, 0), 1);
  }
}

TEST(HoleLoops, APluggedBoreIsAHoleOfItsVolumeOnly) {
  const euler::Editor plugged = copy_of_model({kSlab, bore_at(30)}, true);
  EXPECT_TRUE(complex_hole_loops(plugged.complex(), 100).empty());
  const std::vector<Polyline> loops = volume_hole_loops(plugged.complex(), 100);
  ASSERT_EQ(loops.size(), 1);
  EXPECT_EQ(turns_about(loops[0], 30, 10), 1);
}

TEST(HoleLoops, AWireThroughAVolumeGetsACollar) {
  const euler::Editor pierced =
      copy_of_model({kSlab, R"({"id":"w","shape":"wire","points":[[9,9,-1],[9,9,6]]})"}, true);
  const std::vector<Polyline> loops = volume_hole_loops(pierced.complex(), 100);
  ASSERT_EQ(loops.size(), 1);
  EXPECT_EQ(turns_about(loops[0], 9, 9), 1);
}

/// The counts come from Euler characteristics, and share no method with the loops.
TEST(HoleLoops, AreAsManyAsTheCountsSayInRandomModels) {
  int holes = 0;
  for (int seed = 0; seed < setting("KUMIKI_MODELS", 30); ++seed) {
    SCOPED_TRACE(seed);
    RandomModel random(seed, {.thin = true, .bent = seed % 3 == 0, .oblique = seed % 2 == 0});
    const std::vector<std::string> primitives = texts(random.pieces(6));
    for (const bool merged : {false, true}) {
      const euler::Editor editor = copy_of_model(primitives, merged);
      const Counts& counts = editor.counts();
      EXPECT_EQ(complex_hole_loops(editor.complex(), 1000).size(), counts.betti[1]);
      EXPECT_EQ(volume_hole_loops(editor.complex(), 1000).size(), counts.volume_holes);
      holes += counts.betti[1] + counts.volume_holes;

      const Anatomy anatomy = anatomy_of(editor.complex());
      EXPECT_EQ(anatomy.parts.size(), counts.betti[0]);
      EXPECT_EQ(anatomy.voids.size(), counts.betti[2]);
      if (anatomy.form == Form::general) continue;
      EXPECT_EQ(counts.vertices - counts.edges + counts.faces - counts.rings,
                (anatomy.form == Form::manifold ? 2 : 1) * (anatomy.shells - anatomy.holes));
    }
  }
  EXPECT_GT(holes, 20);
}

}  // namespace
}  // namespace kumiki::homology
