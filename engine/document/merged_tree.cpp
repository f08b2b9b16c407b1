#include "document/merged_tree.h"

#include <unordered_map>
#include <utility>

#include "document/features.h"
#include "document/references.h"
#include "field/query/primitives.h"
#include "geometry/error.h"

namespace kumiki {
namespace {

constexpr std::size_t kMaxModelFacets = 2'000'000;

/// Drops the steps that follow the one with this id in the file. Returns whether there is one.
bool end_after(std::vector<Step>& steps, const std::string& id) {
  for (std::size_t i = 0; i < steps.size(); ++i) {
    if (steps[i].id != id && !end_after(steps[i].group, id)) continue;
    steps.resize(i + 1);
    return true;
  }
  return false;
}

}  // namespace

/// All that can be found out, and refused, before the model is touched.
struct MergedTree::Plan {
  struct Edited {
    Node* node;
    PlacedShape shape;
    Polyhedron facets;
  };

  /// Beside `bodies_`.
  std::vector<bool> kept;
  /// Those whose `Node::merged` is still unset must be merged.
  std::vector<Edited> edited;
};

void MergedTree::replace(Nodes next) { replace(std::move(next), switches_); }

void MergedTree::replace(Nodes next, std::vector<CellSwitch> switches) {
  Plan plan{std::vector<bool>(bodies_.size()), {}};
  keep_unedited(next, {}, plan);
  keep_unchanged(plan);
  make_new_facets(plan);
  for (const Plan::Edited& edited : plan.edited) check_elements(edited.shape);
  try {
    carry_out(plan);
  } catch (...) {
    bodies_.clear();
    model_ = Model();
    stale_.merge(shown_);
    shown_.clear();
    lost_ = true;
    throw;
  }
  nodes_ = std::move(next);
  switches_ = std::move(switches);
  local_booleans_ = has_local_booleans(nodes_);
  lost_ = false;
  select();
}

/// Whether it is merged by itself, as the member of a derived shape is not, and nothing names it.
bool MergedTree::stands_alone(const Node& node) const {
  return !local_booleans_ && !node.has_members() && node.merged.index < bodies_.size() &&
         bodies_[node.merged.index].shape.entry == node.entry;
}

bool MergedTree::remove_in_place(const std::string& id) {
  const Position position = locate(nodes_, id);
  if (!stands_alone(*position.node)) return false;
  const Primitive primitive = position.node->merged;
  model_.remove(primitive);
  bodies_[primitive.index] = {};
  position.list.erase(position.node);
  restep(primitive, {});
  return true;
}

bool MergedTree::amend_in_place(const Node& changed) {
  Node& node = *locate(nodes_, changed.id()).node;
  const Entry& was = *node.entry;
  const Entry& now = *changed.entry;
  if (!stands_alone(node) || changed.has_members() || now.step.only ||
      now.step.priority != was.step.priority || now.transform != was.transform ||
      now.segments != was.segments) {
    return false;
  }
  PlacedShape& held = bodies_[node.merged.index].shape;
  PlacedShape shape = held;
  shape.entry = changed.entry;
  if (!same_facets(held, shape)) return false;
  check_elements(shape);
  held = std::move(shape);
  node.entry = changed.entry;
  restep(node.merged, now.step.suppressed ? std::nullopt : std::optional(now.step.op));
  return true;
}

void MergedTree::restep(Primitive primitive, std::optional<Operator> op) {
  distance_field_.reset();
  if (last_step_ || !model_.restep(primitive, op)) select();
}

void MergedTree::roll_back(std::optional<std::string> id) {
  model();
  last_step_ = std::move(id);
  select();
}

void MergedTree::select() {
  distance_field_.reset();
  std::vector<Step> steps;
  steps.reserve(nodes_.size());
  for (const Node& node : nodes_) steps.push_back(step_of(node));
  if (last_step_ && !end_after(steps, *last_step_)) last_step_.reset();
  model_.select(steps, last_step_ ? std::vector<CellSwitch>{} : switches_);
}

Model& MergedTree::model() {
  if (lost_) replace(nodes_);
  return model_;
}

field::ShapePtr MergedTree::distance_field() {
  if (!distance_field_) distance_field_ = field::faceted_shape(field::skin_of(model()));
  return distance_field_;
}

MeshChanges MergedTree::mesh_changes() {
  MeshChanges changes = model().mesh_changes();
  for (const std::uint32_t id : changes.removed) shown_.erase(id);
  for (const MeshChunk& chunk : changes.chunks) shown_.insert(chunk.id);
  for (const std::uint32_t id : std::exchange(stale_, {})) {
    if (shown_.count(id) == 0) changes.removed.push_back(id);
  }
  return changes;
}

std::vector<Derived::Warning> MergedTree::warnings() {
  model();
  std::vector<Derived::Warning> all;
  const auto gather = [&](const Nodes& nodes, const auto& again) -> void {
    for (const Node& node : nodes) {
      if (node.entry->step.suppressed) continue;
      if (node.is_group()) again(node.members, again);
      if (!node.is_derived()) continue;
      const auto& own = shape_of(node.merged).derived->warnings;
      all.insert(all.end(), own.begin(), own.end());
    }
  };
  gather(nodes_, gather);
  return all;
}

void MergedTree::keep_unedited(Nodes& nodes, const PlacedShape& group, Plan& plan) const {
  for (Node& node : nodes) {
    PlacedShape shape = place(node, group);
    const std::uint32_t index = node.merged.index;
    if (node.is_group()) {
      keep_unedited(node.members, shape, plan);
    } else if (index < bodies_.size() && bodies_[index].shape.entry == node.entry &&
               same_geometry(bodies_[index].shape, shape)) {
      plan.kept[index] = true;
    } else {
      node.merged = {};
      plan.edited.push_back({&node, std::move(shape), {}});
    }
  }
}

void MergedTree::keep_unchanged(Plan& plan) const {
  std::unordered_map<std::string_view, std::uint32_t> spare;
  for (std::uint32_t index = 0; index < bodies_.size(); ++index) {
    if (!plan.kept[index] && bodies_[index].shape.entry) spare.emplace(id_of({index}), index);
  }
  for (Plan::Edited& edited : plan.edited) {
    const auto found = spare.find(edited.node->id());
    if (found == spare.end()) continue;
    const std::uint32_t index = found->second;
    if (!same_geometry(bodies_[index].shape, edited.shape)) continue;
    plan.kept[index] = true;
    edited.node->merged = {index};
    edited.shape.derived = bodies_[index].shape.derived;
  }
}

void MergedTree::make_new_facets(Plan& plan) {
  std::size_t total = 0;
  for (std::size_t index = 0; index < bodies_.size(); ++index) {
    if (plan.kept[index]) total += bodies_[index].facets;
  }
  for (Plan::Edited& edited : plan.edited) {
    if (edited.node->merged) continue;
    if (edited.node->is_derived()) deriver_.derive(edited.shape);
    edited.facets = make_facets(edited.shape);
    total += edited.facets.facets.size();
    if (total <= kMaxModelFacets) continue;
    throw naming(*edited.shape.entry, {"limit-exceeded", "with it the model would have more than " +
                                                             std::to_string(kMaxModelFacets) +
                                                             " facets; use fewer segments"});
  }
}

void MergedTree::carry_out(Plan& plan) {
  // Removals come first, so that a moved primitive is not cut by its former self.
  for (std::uint32_t index = 0; index < bodies_.size(); ++index) {
    if (plan.kept[index] || !bodies_[index].shape.entry) continue;
    model_.remove({index});
    bodies_[index] = {};
  }
  for (Plan::Edited& edited : plan.edited) {
    Primitive& primitive = edited.node->merged;
    if (!primitive) {
      try {
        primitive = model_.merge(edited.facets, edited.shape.placement);
      } catch (const Error& error) {
        throw naming(*edited.shape.entry, error);
      }
      ++merges_;
      if (primitive.index >= bodies_.size()) bodies_.resize(primitive.index + 1);
      bodies_[primitive.index].facets = std::exchange(edited.facets, {}).facets.size();
    }
    bodies_[primitive.index].shape = std::move(edited.shape);
  }
}

}  // namespace kumiki
