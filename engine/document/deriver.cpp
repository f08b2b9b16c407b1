#include "document/deriver.h"

#include <algorithm>
#include <array>
#include <cstdio>
#include <set>
#include <utility>

#include "document/spelling.h"
#include "field/shaping/creases.h"
#include "field/shaping/face_names.h"

namespace kumiki {
namespace {

constexpr std::size_t kRemembered = 16;

using Warnings = std::vector<Derived::Warning>;

/// The members' own face names, whether or not the Booleans leave those faces.
using FaceNames = std::set<std::string>;

void require_known(const Entry& entry, const std::string& name, const FaceNames& faces) {
  for (const std::string& one : faces) {
    if (field::names_face(name, one)) return;
    const auto meets = [&](const std::string& other) {
      return field::names_edge(name, one, other);
    };
    if (entry.shaping->edges && std::any_of(faces.begin(), faces.end(), meets)) return;
  }
  const std::string what = entry.shaping->edges ? "edges: its members have no face or edge"
                                                : "open: its members have no face";
  throw naming(entry, {"unknown-element",
                       what + " named " + json_string(name) +
                           suggest(name, Words(faces.begin(), faces.end())).value_or("")});
}

bool is_left(const field::Shaping& shaping, const std::string& name, const field::Skin& operand) {
  if (shaping.edges) return !field::creases_named(operand, {name}).empty();
  return std::any_of(operand.patches.begin(), operand.patches.end(),
                     [&](const auto& patch) { return field::names_face(name, patch.name); });
}

std::string why_empty(const field::Shaping& shaping, const field::Skin& operand) {
  using Kind = field::Shaping::Kind;
  if (operand.empty()) return "its members give nothing";
  if (shaping.kind == Kind::residual) return "the ball reaches everywhere";
  if (field::volume_of(operand) <= 0) return "its members give no solid";
  if (shaping.kind == Kind::shell) return "all its faces are open";
  return shaping.kind == Kind::offset ? "the distance consumes the whole body"
                                      : "the radius consumes the whole body";
}

std::string why_coarse(const field::Shaping& shaping, double doubt) {
  std::array<char, 40> text{};
  if (shaping.tolerance) {
    std::snprintf(text.data(), text.size(), "it may be off by %.2g mm", doubt);
  } else {
    std::snprintf(text.data(), text.size(), "its volume may be off by %.1f%%", 100 * doubt);
  }
  return std::string(text.data()) + ", as its facets cannot be made fine enough";
}

std::optional<PlacedShape> find_placed(const Nodes& nodes, const PlacedShape& group,
                                       const std::string& id) {
  for (const Node& node : nodes) {
    if (node.id() == id) return place(node, group);
    if (node.members.empty()) continue;
    if (auto found = find_placed(node.members, place(node, group), id)) return found;
  }
  return std::nullopt;
}

void warn(Warnings& warnings, const Entry& entry, const char* code, const std::string& text) {
  warnings.push_back({entry.step.id, code, primitive_name(entry.step.id) + ": " + text});
}

}  // namespace

/// The members, merged in a model of their own.
struct Deriver::Assembly {
  Model model;
  /// What goes before the face names of each primitive.
  std::vector<std::string> prefixes;
  FaceNames faces;
  Warnings warnings;

  field::Skin result(const Nodes& nodes) {
    std::vector<Step> steps;
    for (const Node& node : nodes) steps.push_back(step_of(node));
    model.select(steps);
    return field::skin_of(model, prefixes);
  }
};

void Deriver::assemble(Nodes& nodes, const PlacedShape& group, Assembly& assembly) {
  for (Node& node : nodes) {
    PlacedShape shape = place(node, group);
    node.merged = {};
    if (node.is_group()) {
      assemble(node.members, shape, assembly);
      continue;
    }
    if (node.is_derived()) derive(shape);
    Polyhedron facets = make_facets(shape);
    if (has_polygons(shape)) std::fill(facets.surfaces.begin(), facets.surfaces.end(), Surface{});
    const std::string prefix = node.is_derived() ? "" : node.id() + ":";
    for (const Facet& facet : facets.facets) assembly.faces.insert(prefix + facet.name);
    if (node.entry->step.suppressed) continue;
    if (shape.derived) {
      const Warnings& inner = shape.derived->warnings;
      assembly.warnings.insert(assembly.warnings.end(), inner.begin(), inner.end());
    }
    node.merged = assembly.model.merge(facets, shape.placement);
    assembly.prefixes.push_back(prefix);
  }
}

Derived Deriver::work_out(const PlacedShape& shape) {
  const Entry& entry = *shape.entry;
  const field::Shaping& shaping = *entry.shaping;
  Derived derived;
  field::Skin operand;
  const auto make_operand = [&](double refinement) {
    Nodes members = *shape.members;
    Assembly assembly;
    assemble(members, {nullptr, {}, shape.segments, refinement}, assembly);
    operand = assembly.result(members);
    derived.warnings = std::move(assembly.warnings);
    for (const std::string& name : shaping.edges.value_or(shaping.open)) {
      if (is_left(shaping, name, operand)) continue;
      require_known(entry, name, assembly.faces);
      warn(derived.warnings, entry, "nothing-chosen", "nothing is left of " + json_string(name));
    }
    return operand;
  };
  const field::Progress progress(on_progress);
  const field::Shaped result = shaped(make_operand, shaping, shape.refinement, progress);
  derived.facets = polyhedron_of(result.skin);
  if (result.doubt)
    warn(derived.warnings, entry, "coarse-result", why_coarse(shaping, *result.doubt));
  if (derived.facets.facets.empty()) {
    warn(derived.warnings, entry, "empty-result", "it is empty, as " + why_empty(shaping, operand));
  }
  progress.report(1);
  ++derivations_;
  return derived;
}

field::Skin Deriver::operand_of(const Nodes& nodes, const std::string& id) {
  const std::optional<PlacedShape> shape = find_placed(nodes, {}, id);
  if (!shape) throw Error("unknown-id", "there is no " + primitive_name(id));
  if (!shape->members) {
    throw naming(*shape->entry,
                 {"invalid-argument", "it is no offset, round, shell, hull or residual"});
  }
  Nodes members = *shape->members;
  Assembly assembly;
  assemble(members, {nullptr, {}, shape->segments}, assembly);
  return assembly.result(members);
}

void Deriver::derive(PlacedShape& shape) {
  const auto known = std::find_if(recent_.begin(), recent_.end(), [&](const PlacedShape& other) {
    return other.entry->step.id == shape.entry->step.id && same_facets(other, shape);
  });
  if (known != recent_.end()) {
    shape.derived = known->derived;
    recent_.erase(known);
  } else {
    shape.derived = std::make_shared<const Derived>(work_out(shape));
  }
  recent_.push_front(shape);
  if (recent_.size() > kRemembered) recent_.pop_back();
}

}  // namespace kumiki
