#include "reconstruct/slivers.h"

#include <gtest/gtest.h>

#include "model/measure.h"
#include "model/shapes/solids.h"

namespace kumiki::reconstruct {
namespace {

/// The volume that is left of a cube of side 10 with a box cut from it, or else added to it.
double cleaned_volume(const Vec3& size, const Vec3& at, bool cut) {
  MergedModel model;
  model.merge(make_box({10, 10, 10}));
  const Primitive detail = model.merge(make_box(size), translation(at));
  const Cells cells = cells_of(std::move(model));
  Selection solid;
  solid.volumes.resize(cells.complex().volumes.capacity());
  for (const Volume cell : cells.complex().volumes) {
    const std::vector<Primitive>& cover = cells.complex()[cell].cover;
    const bool in_detail = std::find(cover.begin(), cover.end(), detail) != cover.end();
    solid.volumes[cell.index] = in_detail ? !cut : !cover.empty();
  }
  return measure(cells.complex(), without_slivers(cells, solid, 0.12)).volume;
}

TEST(Slivers, APinholeIsFilledAndANeedleGoes) {
  EXPECT_NEAR(cleaned_volume({0.1, 0.1, 8}, {5, 5, 2}, true), 1000, 1e-9);
  EXPECT_NEAR(cleaned_volume({0.1, 0.1, 8}, {5, 5, 10}, false), 1000, 1e-9);
}

TEST(Slivers, ASmallHoleAndAShallowRecessStay) {
  EXPECT_NEAR(cleaned_volume({0.5, 0.5, 8}, {5, 5, 2}, true), 998, 1e-9);
  EXPECT_NEAR(cleaned_volume({5, 4, 0.1}, {2, 2, 9.9}, true), 998, 1e-9);
}

}  // namespace
}  // namespace kumiki::reconstruct
