#pragma once

#include <memory>
#include <vector>

#include "sketch/constraints/equations.h"

namespace kumiki::sketch {

/// Equations to first order about some values, factorised. There may be too few or too many.
class Linearised {
 public:
  /// `ease` says how readily each unknown moves, from near 0 to 1.
  Linearised(const std::vector<Equation>& equations, Values values, const Values& ease);
  Linearised(const Linearised&) = delete;
  Linearised& operator=(const Linearised&) = delete;
  ~Linearised();

  /// The move nearest to `wish` that takes away `errors`, one for each equation, or as much of them
  /// as can be.
  [[nodiscard]] Values step(const std::vector<double>& errors, Values wish) const;

  /// How many of the equations are independent.
  [[nodiscard]] int rank() const;

 private:
  struct Factors;
  std::unique_ptr<Factors> factors_;
};

}  // namespace kumiki::sketch
