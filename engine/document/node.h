#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "document/json.h"
#include "document/shape_reader.h"
#include "field/shaping/shaping.h"
#include "geometry/affine.h"
#include "geometry/error.h"
#include "model/step.h"

namespace kumiki {

constexpr int kMaxSegments = 4096;

/// A primitive of the model file, read and checked, without its members if it has any.
struct Entry {
  /// As the user wrote it. A group's list is empty here.
  Json source;
  const ShapeKind* kind = nullptr;
  /// Empty if it has members.
  ShapeMaker make;
  /// Set if its shape is derived from the result of its members, which are then not merged.
  std::optional<field::Shaping> shaping;
  Affine transform;
  std::optional<int> segments;
  /// The id and the Boolean, without an operand.
  Step step;
};

/// A primitive in its place in the document. Entries are shared, so copying a tree is cheap.
struct Node {
  std::shared_ptr<const Entry> entry;
  std::vector<Node> members;
  /// What the entry was last merged as, which spares a search after an edit elsewhere.
  Primitive merged;
  /// Of the id, so that a search need not look into each entry.
  std::size_t id_hash = 0;

  [[nodiscard]] const std::string& id() const { return entry->step.id; }
  [[nodiscard]] bool has_members() const { return !entry->make; }
  [[nodiscard]] bool is_derived() const { return entry->shaping.has_value(); }
  [[nodiscard]] bool is_group() const { return has_members() && !is_derived(); }
};

using Nodes = std::vector<Node>;

/// The node with its members, as the kernel takes it.
inline Step step_of(const Node& node) {
  Step step = node.entry->step;
  step.primitive = node.merged;
  if (node.is_derived()) return step;
  step.group.reserve(node.members.size());
  for (const Node& member : node.members) step.group.push_back(step_of(member));
  return step;
}

/// How messages name a primitive.
inline std::string primitive_name(const std::string& id) { return "primitive " + json_string(id); }

/// `error`, with the primitive that it is about named in its message.
inline Error naming(const Entry& entry, const Error& error) {
  return {error.code(), primitive_name(entry.step.id) + ": " + error.what()};
}

/// Calls `visit` with a node, then with all that lie in it.
template <typename NodeType, typename Visit>
void for_each_within(NodeType& node, const Visit& visit) {
  visit(node);
  for (auto& member : node.members) for_each_within(member, visit);
}

}  // namespace kumiki
