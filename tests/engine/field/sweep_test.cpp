#include <gtest/gtest.h>

#include <algorithm>
#include <array>
#include <random>

#include "field/parts.h"
#include "setting.h"
#include "topology/validate.h"

namespace kumiki::parts {
namespace {

/// Parts on a lattice of whole millimetres, so that most radii equal a wall or a gap, or half of
/// one.
class Dice {
 public:
  explicit Dice(int seed) : engine_(seed) {}

  int whole(int least, int most) {
    return least + static_cast<int>(engine_() % (most - least + 1));
  }
  double fraction() { return static_cast<double>(engine_()) / 4294967296.0; }
  double radius() { return whole(0, 2) == 0 ? whole(200, 3000) / 1000.0 : whole(1, 6) / 2.0; }

  Vec3 point(int least, int most) {
    return {1.0 * whole(least, most), 1.0 * whole(least, most), 1.0 * whole(least, most)};
  }

  std::string part() {
    std::string text = box("p0", point(6, 12));
    for (int i = whole(1, 4); i > 0; --i) text += "," + feature("p" + std::to_string(i));
    return text;
  }

 private:
  std::string feature(const std::string& id) {
    const Vec3 turn = whole(0, 4) == 0 ? point(0, 11) * 15 : point(0, 1) * 90;
    std::string keys = at(point(0, 9), turn) + key("segments", 24);
    if (whole(0, 1) == 0) keys += kCut;
    const int kind = whole(0, 9);
    const double radius = whole(1, 4);
    if (kind < 5) return box(id, point(1, 10), keys);
    if (kind < 8) return cylinder(id, radius, whole(2, 12), keys);
    if (kind < 9) return sphere(id, radius, keys);
    return primitive(id, "cone", key("radius", radius) + key("height", whole(2, 8)) + keys);
  }

  std::mt19937 engine_;
};

/// One shaping, with what its definition says of a point at some height above the part.
struct Trial {
  std::string shape;
  double distance = 0;
  double convex = 0;
  double concave = 0;

  static Trial drawn(Dice& dice) {
    const int kind = dice.whole(0, 5);
    const double radius = dice.radius();
    if (kind < 2) return {"offset", kind == 0 ? radius : -radius};
    if (kind == 2) return {"shell", -radius};
    return {"round", 0, kind == 3 ? 0 : radius, kind == 4 ? 0 : dice.radius()};
  }

  [[nodiscard]] double tolerance() const {
    return 0.04 * (std::abs(distance) + convex + concave) + 0.08;
  }

  [[nodiscard]] std::string keys() const {
    return key("tolerance", tolerance()) + (shape == "offset" ? key("distance", distance)
                                            : shape == "shell"
                                                ? key("thickness", -distance)
                                                : key("convex", convex) + key("concave", concave));
  }

  /// The least and the greatest height above the result that such a point may have.
  [[nodiscard]] std::pair<double, double> heights(double height) const {
    if (shape == "round") {
      // A ball that fits in the part stays in it. One that fits in the air stays there.
      const bool deep = height < -convex - tolerance();
      const bool clear = height > concave + tolerance();
      return {clear                        ? height
              : convex == 0 || concave > 0 ? -Box::kFar
                                           : height,
              deep || convex == 0 ? height : Box::kFar};
    }
    const double moved =
        shape == "offset" ? height - distance : std::max(height, distance - height);
    return moved > 0 ? std::pair(moved, Box::kFar) : std::pair(-Box::kFar, moved);
  }
};

void expect_valid(Built& result) {
  ASSERT_EQ(validate(result.model().merged().complex()), "");
  const Counts counts = result.counts();
  EXPECT_EQ(counts.vertices - counts.edges + counts.faces - counts.rings -
                (counts.volumes - counts.volume_holes + counts.cavities),
            counts.betti[0] - counts.betti[1] + counts.betti[2]);
  const auto warnings = result.tree().warnings();
  EXPECT_EQ(result.volume() == 0,
            std::any_of(warnings.begin(), warnings.end(),
                        [](const auto& warning) { return warning.code == "empty-result"; }));
}

void check_seed(int seed) {
  Dice dice(seed);
  const std::string members = dice.part();
  const Trial trial = Trial::drawn(dice);
  const std::string text = derived(trial.shape, trial.keys(), members);
  SCOPED_TRACE("seed " + std::to_string(seed) + ": " + file(text));
  Built part(members);
  Built result(text);
  expect_valid(result);
  for (int i = 0; i < 300; ++i) {
    const Vec3 point = Vec3{dice.fraction(), dice.fraction(), dice.fraction()} * 20 - Vec3{4, 4, 4};
    const auto [least, most] = trial.heights(part.height(point));
    const double height = std::min(result.height(point), 1e9);
    ASSERT_GE(height, std::min(least, 1e9) - trial.tolerance()) << list(point);
    if (most < -trial.tolerance()) {
      ASSERT_LE(height, most + trial.tolerance()) << list(point);
    }
  }
}

/// Chosen edges, open faces, residuals and hulls, which lie in the part or hold it.
void check_variant(int seed) {
  Dice dice(seed);
  const std::string members = dice.part();
  const double radius = dice.radius();
  const std::string face = std::array{"top", "front", "p0:left", "p0:right"}[dice.whole(0, 3)];
  const std::string keys = key("tolerance", 0.1 * radius + 0.1);
  const int kind = dice.whole(0, 5);
  const std::array texts{
      derived("round", keys + key("convex", radius) + R"(,"edges":[")" + face + "\"]", members),
      derived("shell", keys + key("thickness", radius) + R"(,"open":[")" + face + "\"]", members),
      derived("residual", keys + key("convex", radius), members),
      derived("round", keys + key("concave", radius) + R"(,"edges":[")" + face + "\"]", members),
      derived("hull", key("tolerance", radius) + key("radius", 5 * radius), members),
      derived("hull", keys + key("radius", 1000), members)};
  SCOPED_TRACE("seed " + std::to_string(seed) + ": " + file(texts[kind]));
  Built result(texts[kind]);
  expect_valid(result);
  const double gain = result.volume() - Built(members).volume();
  EXPECT_GE(kind < 3 ? -gain : gain, -0.001 * result.volume());
}

TEST(Sweep, AnyRadiusOnAnyPartGivesAValidSolidThatFitsTheDefinition) { for_seeds(30, check_seed); }

TEST(Sweep, SoDoChosenEdgesOpenFacesResidualsAndHulls) { for_seeds(15, check_variant); }

}  // namespace
}  // namespace kumiki::parts
