#include "document/document.h"

#include <utility>

#include "document/cell_list.h"
#include "document/field.h"
#include "document/node_reader.h"
#include "document/references.h"
#include "document/shape_writer.h"
#include "geometry/error.h"

namespace kumiki {
namespace {

constexpr int kFormatVersion = 1;

void check_header(const Json& root) {
  if (root.kind != Json::Kind::object || root.find("kumiki") == nullptr) {
    throw Error("not-a-model",
                R"(not a Kumiki model, which is an object with "kumiki": 1 and "primitives")");
  }
  const Field file(root, "");
  const Field version = file["kumiki"];
  if (version.number() > kFormatVersion) {
    throw Error("unsupported-version", "the model is in version " + version.json().text +
                                           " of the format; it needs a newer Kumiki");
  }
  if (version.number() != kFormatVersion) version.refuse(std::to_string(kFormatVersion));
  file.allow_keys({"kumiki", "primitives", "name", "attributes", "cells"});
  if (const auto name = file.find("name")) name->require_string();
  if (const auto attributes = file.find("attributes")) attributes->require_object();
}

/// `owner` with `nodes` written into its list of primitives.
Json with_primitives(Json owner, const Nodes& nodes) {
  for (const Node& node : nodes) {
    owner.find("primitives")->items.push_back(with_primitives(node.entry->source, node.members));
  }
  return owner;
}

Json patched(Json object, Json changes) {
  for (Json& change : changes.items) {
    if (change.kind == Json::Kind::null) {
      std::erase_if(object.items, [&](const Json& member) { return member.key == change.key; });
    } else if (Json* old = object.find(change.key)) {
      *old = std::move(change);
    } else {
      object.items.push_back(std::move(change));
    }
  }
  return object;
}

Json without_cells(Json header) {
  std::erase_if(header.items, [](const Json& member) { return member.key == "cells"; });
  return header;
}

IdChanges removal_of(const Node& gone) {
  IdChanges changes;
  for_each_within(gone, [&](const Node& node) { changes[node.id()]; });
  return changes;
}

void insert(Nodes& list, std::size_t index, Node node) {
  if (index > list.size()) {
    throw Error("invalid-argument", primitive_name(node.id()) + ": index must be from 0 to " +
                                        std::to_string(list.size()) + ", not " +
                                        std::to_string(index));
  }
  list.insert(list.begin() + static_cast<std::ptrdiff_t>(index), std::move(node));
}

Nodes& members_of(Nodes& nodes, const std::string& id) {
  Node& group = *locate(nodes, id).node;
  if (!group.has_members()) throw Error("invalid-argument", primitive_name(id) + " is not a group");
  return group.members;
}

}  // namespace

Document::Document() { set(R"({ "kumiki": 1, "primitives": [] })"); }

void Document::set(std::string_view file) {
  Json header = read_json(file);
  check_header(header);
  Nodes next = take_nodes(header, "");
  check_references(next);
  tree_.replace(std::move(next), read_switches(Field(header, "")));
  header_ = std::move(header);
}

void Document::add(std::string_view primitive, const std::optional<std::string>& parent,
                   std::optional<std::size_t> index) {
  Nodes next = tree_.nodes();
  Nodes& list = parent ? members_of(next, *parent) : next;
  insert(list, index.value_or(list.size()), read_node(read_json(primitive), "the new primitive"));
  check_references(next);
  tree_.replace(std::move(next));
}

void Document::update(const std::string& id, std::string_view changes) {
  Json patch = read_json(changes);
  Field(patch, "the changes").require_object();
  const bool keeps_members = patch.find("primitives") == nullptr;
  const Json& source = node_in(tree_.nodes(), id).entry->source;
  Node changed = read_node(patched(source, std::move(patch)), primitive_name(id));
  if (changed.id() == id && tree_.amend_in_place(changed)) return;
  Nodes next = tree_.nodes();
  Node& node = *locate(next, id).node;
  IdChanges id_changes = removal_of(node);
  if (keeps_members) changed.members = std::move(node.members);
  node = std::move(changed);
  id_changes[id] = node.id();
  for_each_within(node, [&](const Node& present) { id_changes.erase(present.id()); });
  update_references(next, id_changes);
  check_references(next);
  tree_.replace(std::move(next));
}

void Document::remove(const std::string& id) {
  if (tree_.remove_in_place(id)) return;
  Nodes next = tree_.nodes();
  const Position position = locate(next, id);
  const IdChanges id_changes = removal_of(*position.node);
  position.list.erase(position.node);
  update_references(next, id_changes);
  tree_.replace(std::move(next));
}

void Document::move(const std::string& id, std::size_t index) {
  Nodes next = tree_.nodes();
  const Position position = locate(next, id);
  Node node = std::move(*position.node);
  position.list.erase(position.node);
  insert(position.list, index, std::move(node));
  tree_.replace(std::move(next));
}

void Document::switch_cell(const Vec3& at, std::optional<bool> on) {
  Json header = without_cells(header_);
  Json cells = switches_after(tree_, at, on);
  if (!cells.items.empty()) header.items.push_back(std::move(cells));
  tree_.replace(tree_.nodes(), read_switches(Field(header, "")));
  header_ = std::move(header);
}

void Document::roll_back(const std::optional<std::string>& id) {
  if (id) require_merged(tree_.nodes(), node_in(tree_.nodes(), *id).id());
  tree_.roll_back(id);
}

void Document::flatten(const std::string& id) {
  Model& model = tree_.model();
  const Mesh mesh = model.mesh();
  Nodes next;
  if (!mesh.positions.empty()) {
    next.push_back(
        read_node(read_json(flat_text(id, mesh, model.selection())), "the flattened shape"));
  }
  check_references(next);
  tree_.replace(std::move(next), {});
  header_ = without_cells(std::move(header_));
}

std::string Document::text() const { return write_json(with_primitives(header_, tree_.nodes())); }

}  // namespace kumiki
