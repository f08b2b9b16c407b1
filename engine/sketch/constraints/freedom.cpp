#include "sketch/constraints/freedom.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <numbers>

#include "sketch/constraints/linearised.h"

namespace kumiki::sketch {
namespace {

/// An unknown is free if more than this is left of a push of about 1, once constraints have acted.
constexpr double kLeastPlay = 1e-5;

/// A push in no particular direction moves all that can move. Two make sure of it.
using Motions = std::array<Values, 2>;

Values motion_from_push(const Linearised& system, std::size_t equations, std::size_t unknowns,
                        double pitch) {
  Values push(unknowns);
  for (std::size_t i = 0; i < unknowns; ++i) {
    push[i] = std::sin(pitch * std::pow(static_cast<double>(i + 1), 2));
  }
  for (int pass = 0; pass < 3; ++pass) push = system.step(std::vector<double>(equations), push);
  return push;
}

/// How fast a curve's length or radius grows in a motion.
double growth_of(const Sketch& sketch, int index, const Values& motion) {
  const Curve& curve = sketch.curves[index];
  const std::vector<int> unknowns = unknowns_of(sketch, index);
  if (curve.type == Curve::Type::circle) return motion[unknowns.back()];
  const Vec3 apart{motion[unknowns[2]] - motion[unknowns[0]],
                   motion[unknowns[3]] - motion[unknowns[1]], 0};
  return dot(apart, normalized(sketch.points[curve.points[1]] - sketch.points[curve.points[0]]));
}

std::vector<int> free_sizes_in(const Sketch& sketch, const Motions& motions) {
  std::vector<int> curves;
  std::multimap<double, double> met{{0, 0}};
  for (int i = 0; i < static_cast<int>(sketch.curves.size()); ++i) {
    const double first = growth_of(sketch, i, motions[0]);
    const double second = growth_of(sketch, i, motions[1]);
    const auto alike = [&](const auto& other) {
      return std::abs(other.second - second) <= kLeastPlay;
    };
    if (std::any_of(met.lower_bound(first - kLeastPlay), met.upper_bound(first + kLeastPlay),
                    alike))
      continue;
    met.emplace(first, second);
    curves.push_back(i);
  }
  return curves;
}

}  // namespace

void find_freedom(Solution& solution, const std::vector<Equation>& equations,
                  const Values& values) {
  const Sketch& sketch = solution.sketch;
  const Linearised system(equations, values, Values(values.size(), 1));
  const auto circles =
      std::count_if(sketch.curves.begin(), sketch.curves.end(),
                    [](const Curve& curve) { return curve.type == Curve::Type::circle; });
  solution.freedom = static_cast<int>(2 * sketch.points.size() + circles) - system.rank();

  const Motions motions{
      motion_from_push(system, equations.size(), values.size(), 1),
      motion_from_push(system, equations.size(), values.size(), std::numbers::sqrt2)};
  const auto moves = [&](int unknown) {
    return std::max(std::abs(motions[0][unknown]), std::abs(motions[1][unknown])) > kLeastPlay;
  };
  for (int i = 0; i < static_cast<int>(sketch.points.size()); ++i) {
    if (moves(2 * i) || moves(2 * i + 1)) solution.free_points.push_back(i);
  }
  for (int i = 0; i < static_cast<int>(sketch.curves.size()); ++i) {
    const std::vector<int> unknowns = unknowns_of(sketch, i);
    if (std::any_of(unknowns.begin(), unknowns.end(), moves)) solution.free_curves.push_back(i);
  }
  solution.free_sizes = free_sizes_in(sketch, motions);
}

}  // namespace kumiki::sketch
