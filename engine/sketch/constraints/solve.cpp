#include "sketch/constraints/solve.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <optional>

#include "geometry/tolerance.h"
#include "sketch/constraints/freedom.h"
#include "sketch/constraints/linearised.h"
#include "sketch/constraints/newton.h"
#include "sketch/span.h"

namespace kumiki::sketch {
namespace {

/// The ease of what is pulled, against 1 for the rest.
constexpr double kPulledEase = 1e-3;
constexpr int kPullSteps = 20;

using Equations = std::vector<Equation>;

/// Whether no curve has shrunk to nothing, and no point has left the range of coordinates.
bool is_sound(const Sketch& before, const Values& values) {
  const auto in_range = [](double value) { return std::abs(value) <= kMaxCoordinate; };
  const Sketch after = with_values(before, values);
  for (std::size_t i = 0; i < after.curves.size(); ++i) {
    const bool collapsed =
        after.curves[i].radius < 0 || span_of(after, after.curves[i]).size() < kLeastSize;
    if (collapsed && span_of(before, before.curves[i]).size() >= kLeastSize) return false;
  }
  return std::all_of(values.begin(), values.end(), in_range);
}

std::optional<Values> settle(const Sketch& sketch, const Equations& equations,
                             const Values& start) {
  std::optional<Values> values = satisfy(equations, start);
  if (values && !is_sound(sketch, *values)) values.reset();
  return values;
}

/// Those of the listed constraints, which are sorted, and those that keep arcs round.
Equations equations_for(Equations all, const std::vector<int>& constraints) {
  std::erase_if(all, [&](const Equation& equation) {
    return equation.constraint >= 0 &&
           !std::binary_search(constraints.begin(), constraints.end(), equation.constraint);
  });
  return all;
}

/// Drops ever shorter runs of constraints, for as long as the rest still cannot be met.
std::vector<int> least_conflict(const Sketch& sketch, const Equations& equations) {
  const Values drawn = values_of(sketch);
  std::vector<int> kept(sketch.constraints.size());
  std::iota(kept.begin(), kept.end(), 0);
  for (std::size_t run = kept.size(); run > 1;) {
    run = (run + 1) / 2;
    for (std::size_t first = 0; first < kept.size();) {
      std::vector<int> rest = kept;
      rest.erase(rest.begin() + first, rest.begin() + std::min(first + run, rest.size()));
      if (rest.empty() || settle(sketch, equations_for(equations, rest), drawn)) {
        first += run;
      } else {
        kept = rest;
      }
    }
  }
  return kept;
}

/// Slides along the constraints toward the pulls, in steps after each of which they hold again.
Values follow(const Sketch& sketch, const Equations& equations, Values values,
              const std::vector<Pull>& pulls) {
  Values ease(values.size(), 1);
  Values goal = values;
  for (const Pull& pull : pulls) {
    const auto want = [&](int unknown, double value) {
      goal[unknown] = value;
      ease[unknown] = kPulledEase;
    };
    if (pull.point >= 0) {
      for (const int axis : {0, 1}) want(2 * pull.point + axis, pull.to[axis]);
    } else {
      const Vec3& centre = sketch.points[sketch.curves[pull.circle].points[0]];
      want(unknowns_of(sketch, pull.circle).back(), length(pull.to - centre));
    }
  }
  const auto shortfall = [&](const Values& at) {
    double sum = 0;
    for (std::size_t i = 0; i < at.size(); ++i)
      sum += ease[i] == kPulledEase ? std::pow(goal[i] - at[i], 2) : 0;
    return sum;
  };
  double stride = 1;
  for (int step = 0; step < kPullSteps; ++step) {
    Values wish(values.size());
    for (std::size_t i = 0; i < wish.size(); ++i) {
      if (ease[i] == kPulledEase) wish[i] = (goal[i] - values[i]) * stride;
    }
    Values next =
        Linearised(equations, values, ease).step(std::vector<double>(equations.size()), wish);
    if (std::all_of(next.begin(), next.end(), [](double move) { return std::abs(move) < 1e-10; }))
      break;
    for (std::size_t i = 0; i < next.size(); ++i) next[i] += values[i];
    const double promised = shortfall(values) - shortfall(next);
    const std::optional<Values> settled = settle(sketch, equations, next);
    const double gain = settled ? shortfall(values) - shortfall(*settled) : -1;
    // Along a curved constraint a long stride overshoots, and gains less than it promised.
    if (gain < promised / 2) stride /= 2;
    if (gain >= 0) values = *settled;
  }
  return values;
}

}  // namespace

Solution solve(const Sketch& sketch, const std::vector<Pull>& pulls) {
  const Equations equations = equations_of(sketch);
  std::optional<Values> values = values_of(sketch);
  if (!all_hold(equations, *values)) values = settle(sketch, equations, *values);
  if (!values) return {sketch, least_conflict(sketch, equations)};
  if (!pulls.empty()) values = follow(sketch, equations, *values, pulls);
  Solution solution{with_values(sketch, *values)};
  find_freedom(solution, equations, *values);
  return solution;
}

}  // namespace kumiki::sketch
