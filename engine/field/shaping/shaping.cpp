#include "field/shaping/shaping.h"

#include <algorithm>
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

/// An operand is not refined beyond so many triangles.
constexpr double kMostTriangles = 64'000;

/// The part of its volume that a result is said to be right to.
constexpr double kPromisedTolerance = 0.003;

/// The members' result, and how fine it is.
class Operand {
 public:
  Operand(const OperandMaker& make, double refinement)
      : make_(make), refinement_(refinement), skin_(make(refinement)) {}

  [[nodiscard]] const Skin& skin() const { return skin_; }

  /// Multiplies the sides of its circles, within the limits. Returns whether that changed it.
  bool refine(double factor) {
    const auto before = static_cast<double>(skin_.triangles.size());
    factor = std::min({factor, kMaxRefinement / refinement_, greatest_factor()});
    if (factor <= 1) return false;
    skin_ = make_(refinement_ *= factor);
    return static_cast<double>(skin_.triangles.size()) != before;
  }

 private:
  /// The triangles of a sphere or a torus multiply by its square, and all others by it at most.
  [[nodiscard]] double greatest_factor() const {
    double doubly_curved = 0;
    for (const Skin::Triangle& triangle : skin_.triangles) {
      const Skin::Patch& patch = skin_.patch_of(triangle);
      const Surface::Kind kind = patch.surface.kind;
      if (kind == Surface::Kind::sphere || kind == Surface::Kind::torus || patch.free_form())
        ++doubly_curved;
    }
    const double others = static_cast<double>(skin_.triangles.size()) - doubly_curved;
    return 2 * kMostTriangles /
           (others + std::sqrt(others * others + 4 * doubly_curved * kMostTriangles));
  }

  const OperandMaker& make_;
  double refinement_;
  Skin skin_;
};

/// The concave radius, unless a plane stands for that ball.
double rolled_concave(const Skin& operand, const Shaping& shaping) {
  return !shaping.edges && is_as_good_as_flat(operand, shaping.concave) ? 0 : shaping.concave;
}

/// The ball gets half the tolerance, and the operand the rest.
Shaped to_tolerance(const OperandMaker& make, const Shaping& shaping, double refinement,
                    const Progress& progress) {
  const double share = *shaping.tolerance / 2;
  Operand operand(make, refinement);
  operand.refine(std::sqrt(faceting_error(operand.skin()).deepest / share));
  const double ball =
      std::abs(shaping.distance) + shaping.convex + rolled_concave(operand.skin(), shaping);
  const double step =
      std::clamp(std::sqrt(share / deviation(ball, 1)) / refinement, kFinestStep, kCoarsestStep);
  Shaped result{operate(operand.skin(), shaping, step, progress)};
  const auto rolled = [](const Skin::Patch& patch) { return patch.rolled; };
  const bool any_rolled =
      std::any_of(result.skin.patches.begin(), result.skin.patches.end(), rolled);
  const double error =
      faceting_error(operand.skin()).deepest + (any_rolled ? deviation(ball, step) : 0);
  if (error > 1.01 * *shaping.tolerance) result.doubt = error;
  return result;
}

/// What a result's volume may be off by, as parts of it.
struct VolumeError {
  /// Through the ball's planes, and through the operand's facets.
  double ball = 0;
  double operand = 0;
  /// Less than their sum where they cancel.
  double whole = 0;
};

VolumeError volume_error(const Skin& result, const Skin& operand, const Shaping& shaping,
                         double step) {
  const double volume = std::abs(volume_of(result));
  if (volume == 0) return {};
  const FacetingError error = faceting_error(result, step);
  const double radius =
      std::max({std::abs(shaping.distance), shaping.convex, rolled_concave(operand, shaping)});
  const double unknown = error.free_form_area * mean_rise(radius, step);
  const double inherited = error.inherited + error.distorted_area * faceting_error(operand).mean;
  return {(std::abs(error.rolled) + unknown) / volume, std::abs(inherited) / volume,
          (std::abs(error.rolled + inherited) + unknown) / volume};
}

/// How much finer the facets behind one error must be, beside another. Each gets half of what is
/// allowed and what the other does not need, and errors fall with the square of the facets' angles.
double shortfall(double error, double other) {
  const double aim = 0.88 * kVolumeTolerance;
  return std::sqrt(std::max(1.0, error / (aim - std::min(other, aim / 2))));
}

Shaped to_volume(const OperandMaker& make, const Shaping& shaping, double refinement,
                 const Progress& progress) {
  double step = kUsualStep / refinement;
  Operand operand(make, refinement);
  for (int attempt = 1;; ++attempt) {
    // How many attempts it takes is not known, so each reports most of what is left.
    const double left = std::pow(0.4, attempt - 1);
    Skin result = operate(operand.skin(), shaping, step, progress.stage(1 - left, 1 - 0.4 * left));
    const VolumeError error = volume_error(result, operand.skin(), shaping, step);
    if (error.whole <= kVolumeTolerance) return {std::move(result)};
    const double finer = std::max(kFinestStep, step / shortfall(error.ball, error.operand));
    if (attempt < kMaxAttempts &&
        (operand.refine(shortfall(error.operand, error.ball)) || finer < step)) {
      step = std::min(step, finer);
      continue;
    }
    return {std::move(result),
            error.whole > kPromisedTolerance ? std::optional(error.whole) : std::nullopt};
  }
}

}  // namespace

Shaped shaped(const OperandMaker& operand, const Shaping& shaping, double refinement,
              const Progress& progress) {
  return (shaping.tolerance ? to_tolerance : to_volume)(operand, shaping, refinement, progress);
}

}  // namespace kumiki::field
