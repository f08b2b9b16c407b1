#include "model/euler/from_model.h"

#include <random>

#include "euler/workbench.h"
#include "model/shapes/solids.h"

namespace kumiki::euler {
namespace {

TEST(CopyOfAModel, IsValidAndHasTheModelsCounts) {
  for (unsigned seed = 0; seed < 24; ++seed) {
    SCOPED_TRACE(seed);
    std::mt19937 random(seed);
    const auto whole = [&] { return static_cast<double>(1 + random() % 4); };
    Model model;
    std::vector<Step> steps(6);
    for (Step& step : steps) {
      const Polyhedron shape =
          random() % 4 == 0 ? make_cylinder(2, whole(), 8) : make_box({whole(), whole(), whole()});
      const Affine place = translation({whole(), whole(), whole()});
      step.primitive = model.merge(shape, seed % 2 == 0 ? place : then(place, turned()));
      if (random() % 3 == 0) step.op = kumiki::Operator::subtract;
    }
    model.remove(steps.back().primitive);
    steps.pop_back();
    model.select(steps);

    const Editor result = copy_result(model);
    EXPECT_EQ(validate(result.complex()), "");
    EXPECT_EQ(result.counts(), model.result_counts());
    const Editor merged = copy_merged(model);
    EXPECT_EQ(validate(merged.complex()), "");
    EXPECT_EQ(merged.counts(), model.merged_counts());
  }
}

}  // namespace
}  // namespace kumiki::euler
