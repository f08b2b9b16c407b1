#include "sketch/constraints/newton.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "sketch/constraints/linearised.h"

namespace kumiki::sketch {
namespace {

/// An equation holds if it errs by less, in mm. Rounding a solution keeps it within this.
constexpr double kHolds = 8e-9;

/// The search goes on to this error, in mm.
constexpr double kPolished = 1e-11;

/// A change is made in this many stages, so that the sketch follows it and does not flip over.
constexpr int kStages = 6;
constexpr int kStepsPerStage = 2;
constexpr int kLastSteps = 60;
constexpr int kHalvings = 12;

/// Newton's method for the equations error = goal.
class Descent {
 public:
  Descent(const std::vector<Equation>& equations, Values start)
      : equations_(equations), values_(std::move(start)), goals_(equations.size()) {
    first_errors_ = errors_at(values_);
  }

  [[nodiscard]] const Values& values() const { return values_; }

  [[nodiscard]] bool within(double tolerance) const {
    const std::vector<double> errors = errors_at(values_);
    return std::all_of(errors.begin(), errors.end(),
                       [&](double error) { return std::abs(error) < tolerance; });
  }

  /// Goes toward the values at which this share of the first errors is left.
  void approach(double share, int steps) {
    for (std::size_t i = 0; i < goals_.size(); ++i) goals_[i] = share * first_errors_[i];
    while (steps-- > 0 && !within(kPolished) && improve()) {
    }
  }

 private:
  [[nodiscard]] std::vector<double> errors_at(const Values& values) const {
    std::vector<double> errors(equations_.size());
    for (std::size_t i = 0; i < errors.size(); ++i)
      errors[i] = equations_[i].error(values) - goals_[i];
    return errors;
  }

  [[nodiscard]] double cost_at(const Values& values) const {
    double sum = 0;
    for (const double error : errors_at(values)) sum += error * error;
    return sum;
  }

  bool improve() {
    const Values step = Linearised(equations_, values_, Values(values_.size(), 1))
                            .step(errors_at(values_), Values(values_.size()));
    const double cost = cost_at(values_);
    for (int halvings = 0; halvings < kHalvings; ++halvings) {
      Values next = values_;
      for (std::size_t i = 0; i < next.size(); ++i) next[i] += std::ldexp(step[i], -halvings);
      if (!(cost_at(next) < cost * (1 - 1e-4))) continue;
      values_ = std::move(next);
      return true;
    }
    return false;
  }

  const std::vector<Equation>& equations_;

  Values values_;
  std::vector<double> goals_;
  std::vector<double> first_errors_;
};

}  // namespace

bool all_hold(const std::vector<Equation>& equations, const Values& values) {
  return Descent(equations, values).within(kHolds);
}

std::optional<Values> satisfy(const std::vector<Equation>& equations, Values start) {
  Descent descent(equations, std::move(start));
  for (int stage = kStages - 1; stage > 0; --stage) {
    descent.approach(static_cast<double>(stage) / kStages, kStepsPerStage);
  }
  descent.approach(0, kLastSteps);
  return descent.within(kHolds) ? std::optional(descent.values()) : std::nullopt;
}

}  // namespace kumiki::sketch
