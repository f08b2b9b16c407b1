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

/// How much finer the ball's planes and the operand's facets must be.
struct Shortfall {
  double ball = 1;
  double operand = 1;
};

/// Errors fall with the square of the facets' angles, so one result tells how fine the next must
/// be.
Shortfall shortfall_of(const Skin& result, const Skin& operand, const Shaping& shaping,
                       double step) {
  const double allowed = kVolumeTolerance * std::abs(volume_of(result));
  const FacetingError error = faceting_error(result, step);
  const double radius = std::max({std::abs(shaping.distance), shaping.convex, shaping.concave});
  const double unknown = error.free_form_area * mean_rise(radius, step);
  const double inherited = error.inherited + error.distorted_area * faceting_error(operand).mean;
  if (std::abs(error.rolled + inherited) + unknown <= allowed) return {};
  const double by_ball = std::abs(error.rolled) + unknown;
  const double by_operand = std::abs(inherited);
  // Each gets half of what is allowed, and what the other does not need.
  const double aim = 0.88 * allowed;
  const double ball_share = aim - std::min(by_operand, aim / 2);
  const double operand_share = aim - std::min(by_ball, aim / 2);
  return {std::sqrt(std::max(1.0, by_ball / ball_share)),
          std::sqrt(std::max(1.0, by_operand / operand_share))};
}

Skin to_volume(const OperandMaker& make, const Shaping& shaping, double refinement,
               const Progress& progress) {
  double step = kUsualStep / refinement;
  Skin operand = make(refinement);
  for (int attempt = 1;; ++attempt) {
    // How many attempts it takes is not known, so each reports most of what is left.
    const double left = std::pow(0.4, attempt - 1);
    Skin result = operate(operand, shaping, step, progress.stage(1 - left, 1 - 0.4 * left));
    if (attempt == kMaxAttempts || volume_of(result) == 0) return result;
    const Shortfall shortfall = shortfall_of(result, operand, shaping, step);
    const double step_before = std::exchange(step, std::max(kFinestStep, step / shortfall.ball));
    const std::size_t triangles_before = operand.triangles.size();
    if (shortfall.operand > 1) {
      refinement = std::min(refinement * shortfall.operand, kMaxRefinement);
      operand = make(refinement);
    }
    if (step >= step_before && operand.triangles.size() == triangles_before) return result;
  }
}

}  // namespace

Skin shaped(const OperandMaker& operand, const Shaping& shaping, double refinement,
            const Progress& progress) {
  return (shaping.tolerance ? to_tolerance : to_volume)(operand, shaping, refinement, progress);
}

}  // namespace kumiki::field
