#pragma once

#include <vector>

#include "field/skin/skin.h"

namespace kumiki::field {

/// Booleans of skins, by the exact kernel.
class Combiner {
 public:
  /// Merges a solid, and returns a step that adds it.
  Step operand(const Skin& solid);
  Step operand(const Polyhedron& solid, const Affine& placement);

  Skin result(const std::vector<Step>& steps);

 private:
  Model model_;
  /// The surfaces that a ball made.
  std::vector<Surface> rolled_;
};

inline Step acting(Step step, Operator op) {
  step.op = op;
  return step;
}

Skin combine(const Skin& first, Operator op, const Skin& second);

}  // namespace kumiki::field
