// The experiments of section 7 of Fujimura's paper, on the network and on its two peers. Prints a
// line of JSON for each, and fails unless the three results agree cell for cell.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <utility>

#include "bit_grid.h"
#include "octree.h"
#include "specimens.h"
#include "voxel/boolean.h"
#include "voxel/stamp.h"

namespace kumiki::voxel {
namespace {

constexpr int kRuns = 5;

struct Specimen {
  explicit Specimen(Network solid) : network(std::move(solid)), bits(network), octree(bits) {}

  Network network;
  BitGrid bits;
  Octree octree;
};

/// In milliseconds: of the network, the octree and the bit grid.
using Times = std::array<double, 3>;

/// The result of `work`, whose best time goes to `best`.
template <class Work>
auto timed(double& best, const Work& work) {
  using Clock = std::chrono::steady_clock;
  best = Box::kFar;
  for (int run = 1;; ++run) {
    const auto start = Clock::now();
    auto result = work();
    best = std::min(best, std::chrono::duration<double, std::milli>(Clock::now() - start).count());
    if (run == kRuns) return result;
  }
}

class Laboratory {
 public:
  Times boolean(const Specimen& a, Operator op, const Specimen& b) {
    return race([&] { return combine(a.network, op, b.network); },
                [&] { return a.octree.combined(op, b.octree); },
                [&] { return a.bits.combined(op, b.bits); });
  }

  Times move(const Specimen& a, const Affine& map) {
    return race([&] { return transform(a.network, map, &kWholeSpace); },
                [&] { return a.octree.transformed(map); }, [&] { return a.bits.transformed(map); });
  }

  Times mean_union(const std::vector<const Specimen*>& shapes) {
    const double pairs = 0.5 * shapes.size() * (shapes.size() - 1);
    Times mean{};
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      for (std::size_t j = 0; j < i; ++j) {
        const Times times = boolean(*shapes[i], Operator::add, *shapes[j]);
        for (int k = 0; k < 3; ++k) mean[k] += times[k] / pairs;
      }
    }
    return mean;
  }

  [[nodiscard]] bool all_agreed() const { return agreed_; }

 private:
  template <class OnNetwork, class OnOctree, class OnBits>
  Times race(const OnNetwork& on_network, const OnOctree& on_octree, const OnBits& on_bits) {
    Times times;
    const BitGrid expected(timed(times[0], on_network));
    agreed_ &= timed(times[1], on_octree).cells().same_cells(expected);
    agreed_ &= timed(times[2], on_bits).same_cells(expected);
    return times;
  }

  bool agreed_ = true;
};

void report_size(const char* name, const Specimen& shape) {
  std::printf("{\"shape\":\"%s\",\"nodes\":[%zu,%zu],\"bytes\":[%zu,%zu,%zu]}\n", name,
              shape.network.voxels().size(), shape.octree.nodes(), shape.network.bytes(),
              shape.octree.bytes(), shape.bits.bytes());
}

void report_times(const char* experiment, const Times& times) {
  std::printf("{\"experiment\":\"%s\",\"times\":[%g,%g,%g]}\n", experiment, times[0], times[1],
              times[2]);
}

bool run_experiments() {
  const Specimen cube(specimens::cube(256, {75, 15, 101}));
  const Specimen sphere(specimens::sphere(256, {301, 283, 317}));
  const Specimen cylinder(specimens::cylinder());
  const Specimen cone(specimens::cone());
  const Specimen camera(specimens::camera());
  const Specimen mug(specimens::mug());
  report_size("cube", cube);
  report_size("sphere", sphere);
  report_size("cylinder", cylinder);
  report_size("cone", cone);
  report_size("camera", camera);
  report_size("mug", mug);

  Laboratory laboratory;
  const Specimen other_sphere(specimens::sphere(256, {213, 229, 241}));
  const Specimen over_lens(specimens::cube(256, {127, 15, 101}));
  report_times("1", laboratory.boolean(cube, Operator::add, sphere));
  report_times("2", laboratory.boolean(sphere, Operator::intersect, other_sphere));
  report_times("3", laboratory.boolean(camera, Operator::subtract, over_lens));
  report_times("4", laboratory.mean_union({&cube, &sphere, &cylinder, &cone, &camera, &mug}));

  // No round numbers, or centres would fall on the walls between cells, where rounding decides.
  const Vec3 middle{255.3183, 255.1414, 255.7071};
  const Affine turn = then(then(translation(-middle), rotation({15, 30, 45})), translation(middle));
  report_times("5", laboratory.move(Specimen(specimens::cube(128, {187, 195, 201})), turn));
  const Specimen in_corner(specimens::sphere(256, {128, 128, 128}));
  report_times("6", laboratory.move(in_corner, translation({256, 256, 256})));
  report_times("6b", laboratory.move(in_corner, translation({255, 251, 245})));
  report_times("5b", laboratory.move(camera, turn));
  return laboratory.all_agreed();
}

}  // namespace
}  // namespace kumiki::voxel

int main() {
  const bool agreed = kumiki::voxel::run_experiments();
  std::printf("{\"agreed\":%s}\n", agreed ? "true" : "false");
  return agreed ? 0 : 1;
}
