#include "model/model.h"

#include <utility>

#include "model/display/display.h"
#include "model/expression.h"
#include "model/extract.h"
#include "model/measure_cache.h"
#include "model/simplify.h"

namespace kumiki {

struct Model::State {
  MergedModel merged;
  Expression expression;
  std::vector<CellSwitch> switches;
  std::optional<Selection> selection;  ///< Unset after a change, until it is asked for.
  MeasureCache sizes;
  Display display;
  bool display_current = false;

  void invalidate() {
    selection.reset();
    display_current = false;
  }

  const Selection& selected() {
    return selection ? *selection : selection.emplace(extract(merged, expression, switches));
  }

  Display& displayed() {
    if (display_current) return display;
    sizes.forget(merged.log().reshaped);
    display.update(merged, expression, selected());
    display_current = true;
    return display;
  }
};

Model::Model() : state_(std::make_unique<State>()) {}
Model::Model(Model&&) noexcept = default;
Model& Model::operator=(Model&&) noexcept = default;
Model::~Model() = default;

Primitive Model::merge(const Polyhedron& shape, const Affine& placement) {
  state_->invalidate();
  return state_->merged.merge(shape, placement);
}

void Model::remove(Primitive primitive) { state_->merged.remove(primitive); }

void Model::select(const std::vector<Step>& steps, std::vector<CellSwitch> switches) {
  // Past this, going through all volumes is quicker than finding those of each primitive.
  constexpr std::size_t kMostLocalChanges = 4;
  State& state = *state_;
  const Expression earlier = std::exchange(state.expression, Expression(steps));
  const bool local = state.selection && state.switches.empty() && switches.empty();
  const auto changed = local ? state.expression.differences(earlier) : std::nullopt;
  state.switches = std::move(switches);
  if (!changed || changed->size() > kMostLocalChanges) return state.invalidate();
  extract_within(state.merged, state.expression, *changed, *state.selection);
  state.display_current = false;
}

void Model::tidy() {
  if (state_->merged.tidy()) state_->invalidate();
}

MeshChanges Model::mesh_changes() { return state_->displayed().changes(merged()); }

Mesh Model::mesh() { return boundary_mesh(merged(), selection(), state_->expression); }

Measures Model::measure() {
  state_->sizes.forget(merged().complex().log.reshaped);
  return kumiki::measure(merged().complex(), selection(), state_->sizes);
}

std::optional<Hit> Model::pick(const Vec3& origin, const Vec3& direction) {
  return kumiki::pick(merged(), state_->displayed().scene(), origin, direction);
}

Counts Model::merged_counts() {
  tidy();
  return count(merged().complex(), whole(merged().complex()));
}

Counts Model::result_counts() {
  const Complex& complex = merged().complex();
  const FaceJoin flat = [&](Face a, Face b) { return flat_together(complex, a, b); };
  return count(complex, simplify(complex, selection(), flat));
}

const MergedModel& Model::merged() const { return state_->merged; }

const Expression& Model::expression() const { return state_->expression; }

const Selection& Model::selection() { return state_->selected(); }

}  // namespace kumiki
