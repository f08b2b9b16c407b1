#include "field/shaping/shaping.h"

#include <numbers>
#include <utility>

#include "field/offset/grow.h"
#include "field/shaping/faceting_error.h"
#include "field/shaping/operations.h"

namespace kumiki::field {
namespace {

constexpr double kDegree = std::numbers::pi / 180;
constexpr double kUsualStep = 11.25 * kDegree;
constexpr double kFinestStep = 2 * kDegree;
constexpr double kCoarsestStep = 30 * kDegree;
constexpr double kMaxRefinement = 8;
constexpr int kMaxAttempts = 3;

double widest_ball(const Shaping& shaping) {
  return std::abs(shaping.distance) + shaping.convex + shaping.concave;
}

/// The ball gets half the tolerance, and the operand the rest.
Skin to_tolerance(const OperandMaker& make, const Shaping& shaping, double refinement,
                  const Progress& progress) {
  const double share = *shaping.tolerance / 2;
  const double step = std::sqrt(share / deviation(widest_ball(shaping), 1)) / refinement;
  Skin operand = make(refinement);
  const double excess = std::sqrt(faceting_error(operand).deepest / share);
  if (excess > 1) operand = make(std::min(refinement * excess, kMaxRefinement));
  return operate(operand, shaping, std::clamp(step, kFinestStep, kCoarsestStep), progress);
}

/// Errors fall with the square of the facets' angles, so one attempt tells how fine the next must
/// be.
Skin to_volume(const OperandMaker& make, const Shaping& shaping, double refinement,
               const Progress& progress) {
  double step = kUsualStep / refinement;
  Skin operand = make(refinement);
  for (int attempt = 1;; ++attempt) {
    const double done = 1 - std::pow(0.5, attempt - 1);
    Skin result = operate(operand, shaping, step, progress.stage(done, (1 + done) / 2));
    const double allowed = kVolumeTolerance * std::abs(volume_of(result));
    const FacetingError error = faceting_error(result);
    // Planes stand off a free-form face by radius · step² ÷ 24 on average.
    const double unknown = error.free_form_area * widest_ball(shaping) * step * step / 24;
    const double inherited = error.inherited + error.distorted_area * faceting_error(operand).mean;
    if (std::abs(error.rolled + inherited) + unknown <= allowed || attempt == kMaxAttempts) {
      return result;
    }
    const double by_ball = std::abs(error.rolled) + unknown;
    const double ball_share =
        std::min(by_ball, std::max(0.3 * allowed, 0.8 * allowed - std::abs(inherited)));
    const double operand_excess = std::sqrt(std::abs(inherited) / (0.9 * allowed - ball_share));
    const double before = std::exchange(
        step, ball_share < by_ball ? std::max(kFinestStep, step * std::sqrt(ball_share / by_ball))
                                   : step);
    const std::size_t triangles = operand.triangles.size();
    if (operand_excess > 1) {
      refinement = std::min(refinement * operand_excess, kMaxRefinement);
      operand = make(refinement);
    }
    if (step >= before && operand.triangles.size() == triangles) return result;
  }
}

}  // namespace

Skin shaped(const OperandMaker& operand, const Shaping& shaping, double refinement,
            const Progress& progress) {
  return (shaping.tolerance ? to_tolerance : to_volume)(operand, shaping, refinement, progress);
}

}  // namespace kumiki::field
