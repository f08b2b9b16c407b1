#include "field/shaping/combine.h"

namespace kumiki::field {

Step Combiner::operand(const Skin& solid) {
  for (const Skin::Patch& patch : solid.patches) {
    if (patch.rolled) rolled_.push_back(patch.surface);
  }
  return operand(polyhedron_of(solid), {});
}

Step Combiner::operand(const Polyhedron& solid, const Affine& placement) {
  Step step;
  step.primitive = model_.merge(solid, placement);
  return step;
}

Skin Combiner::result(const std::vector<Step>& steps) {
  model_.select(steps);
  Skin skin = skin_of(model_);
  for (Skin::Patch& patch : skin.patches) {
    patch.rolled = std::any_of(rolled_.begin(), rolled_.end(), [&](const Surface& surface) {
      return patch.free_form() ? surface.smooth : same_surface(surface, patch.surface);
    });
  }
  return skin;
}

Skin combine(const Skin& first, Operator op, const Skin& second) {
  Combiner combiner;
  const Step start = combiner.operand(first);
  return combiner.result({start, acting(combiner.operand(second), op)});
}

}  // namespace kumiki::field
