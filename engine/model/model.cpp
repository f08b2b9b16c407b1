#include "model/model.h"

#include <utility>

#include "model/display/display.h"
#include "model/expression.h"
#include "model/extract.h"
#include "model/measure_cache.h"
#include "model/simplify.h"
#include "topology/adjacency.h"

namespace kumiki {

struct Model::State {
  MergedModel merged;
  Expression expression;
  std::vector<CellSwitch> switches;
  Selection selection;
  MeasureCache sizes;
  Display display;
  bool selection_current = false;
  bool display_current = false;

  void invalidate() { selection_current = display_current = false; }

  /// The log holds the volumes that must be evaluated again, until the display has seen them.
  void doubt_all() {
    for (const Volume volume : merged.complex().volumes) merged.log().volumes.insert(volume);
  }

  void doubt_within(Primitive primitive) {
    const Complex& complex = merged.complex();
    for (const Face face : overlapping<Face>(complex.face_tree, merged[primitive].box)) {
      for (const bool front : {false, true}) {
        merged.log().volumes.insert(volume_of(complex, {face, front}));
      }
    }
  }

  const Selection& selected() {
    if (selection_current) return selection;
    if (switches.empty()) {
      extract_within(merged, expression, merged.log().volumes, selection);
    } else {
      doubt_all();
      selection = extract(merged, expression, switches);
    }
    selection_current = true;
    return selection;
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
  const bool local = state.switches.empty() && switches.empty();
  const auto changed = local ? state.expression.differences(earlier) : std::nullopt;
  state.switches = std::move(switches);
  state.invalidate();
  if (!changed || changed->size() > kMostLocalChanges) return state.doubt_all();
  for (const Primitive primitive : *changed) state.doubt_within(primitive);
}

bool Model::restep(Primitive primitive, std::optional<Operator> op) {
  if (!state_->expression.restep(primitive, op)) return false;
  state_->invalidate();
  state_->doubt_within(primitive);
  return true;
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
