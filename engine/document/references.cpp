#include "document/references.h"

#include <algorithm>
#include <unordered_set>
#include <utility>

#include "document/node_reader.h"
#include "document/spelling.h"
#include "geometry/error.h"

namespace kumiki {
namespace {

constexpr int kMaxGroupDepth = 64;
constexpr std::size_t kMaxPrimitives = 100'000;

using Ids = std::unordered_set<std::string_view>;

void collect_ids(const Nodes& nodes, int depth, Ids& ids) {
  for (const Node& node : nodes) {
    if (!ids.insert(node.id()).second) {
      throw Error("duplicate-id", "two primitives have the id " + json_string(node.id()));
    }
    if (node.has_members() && depth >= kMaxGroupDepth) {
      throw Error("limit-exceeded", primitive_name(node.id()) + ": groups are nested more than " +
                                        std::to_string(kMaxGroupDepth) + " deep");
    }
    collect_ids(node.members, depth + 1, ids);
  }
}

std::string no_such_id(const Nodes& nodes, const std::string& id) {
  Words ids;
  for (const Node& top : nodes) {
    for_each_within(top, [&](const Node& node) { ids.emplace_back(node.id()); });
  }
  return "no primitive has the id " + json_string(id) + suggest(id, ids).value_or("");
}

void rewrite_only(Node& node, const IdChanges& changes) {
  const auto& only = node.entry->step.only;
  const auto changed = [&](const std::string& id) { return changes.count(id) > 0; };
  if (!only || std::none_of(only->begin(), only->end(), changed)) return;
  Entry entry = *node.entry;
  std::vector<Json>& written = entry.source.find("only")->items;
  written.clear();
  entry.step.only->clear();
  for (const std::string& old_id : *only) {
    const std::optional<std::string> id = changed(old_id) ? changes.at(old_id) : old_id;
    if (!id) continue;
    entry.step.only->push_back(*id);
    written.push_back({Json::Kind::string, 0, *id, {}, {}});
  }
  node.entry = std::make_shared<const Entry>(std::move(entry));
}

/// The list that holds the id, and the place in it.
template <class List>
std::optional<std::pair<List*, std::ptrdiff_t>> find(List& nodes, const std::string& id,
                                                     std::size_t hash) {
  for (auto node = nodes.begin(); node != nodes.end(); ++node) {
    if (node->id_hash == hash && node->id() == id) return std::pair(&nodes, node - nodes.begin());
    if (node->members.empty()) continue;
    if (const auto inside = find(node->members, id, hash)) return inside;
  }
  return std::nullopt;
}

template <class List>
std::pair<List*, std::ptrdiff_t> place_of(List& nodes, const std::string& id) {
  if (const auto found = find(nodes, id, std::hash<std::string>{}(id))) return *found;
  throw Error("unknown-id", no_such_id(nodes, id));
}

/// The members of a derived shape are evaluated apart, so `only` cannot lead in or out.
void check_scope(const Nodes& nodes) {
  Ids ids;
  std::vector<const Node*> local;
  const auto gather = [&](const Nodes& list, const auto& again) -> void {
    for (const Node& node : list) {
      ids.insert(node.id());
      if (node.entry->step.only) local.push_back(&node);
      if (node.is_derived()) check_scope(node.members);
      if (node.is_group()) again(node.members, again);
    }
  };
  gather(nodes, gather);
  for (const Node* node : local) {
    for (const std::string& id : *node->entry->step.only) {
      if (ids.count(id) > 0) continue;
      throw Error("invalid-value",
                  primitive_name(node->id()) + ": only: it cannot reach " + json_string(id) +
                      ", as an offset, round, shell, hull or residual holds one of the two alone");
    }
  }
}

/// The face or edge name with its ids changed, or nothing if one of them is gone.
std::optional<std::string> with_new_ids(std::string name, const IdChanges& changes) {
  for (const auto& [old_id, id] : changes) {
    if (id == old_id) continue;
    name.insert(0, "/");
    for (std::size_t at = 0; (at = name.find("/" + old_id + ":", at)) != std::string::npos;
         at += id->size() + 1) {
      if (!id) return std::nullopt;
      name.replace(at + 1, old_id.size(), *id);
    }
    name.erase(0, 1);
  }
  return name;
}

void rewrite_chosen(Node& node, const IdChanges& changes) {
  if (!node.is_derived()) return;
  const char* key = node.entry->shaping->edges ? "edges" : "open";
  if (node.entry->source.find(key) == nullptr) return;
  Json source = node.entry->source;
  std::vector<Json>& names = source.find(key)->items;
  for (Json& name : std::exchange(names, {})) {
    const std::optional<std::string> text = with_new_ids(name.text, changes);
    if (text) names.push_back({Json::Kind::string, 0, *text, {}, {}});
  }
  node.entry = read_node(std::move(source), primitive_name(node.id())).entry;
}

}  // namespace

bool has_local_booleans(const Nodes& nodes) {
  return std::any_of(nodes.begin(), nodes.end(), [](const Node& node) {
    return node.entry->step.only || has_local_booleans(node.members);
  });
}

void check_references(const Nodes& nodes) {
  Ids ids;
  collect_ids(nodes, 0, ids);
  if (ids.size() > kMaxPrimitives) {
    throw Error("limit-exceeded",
                "a model may have " + std::to_string(kMaxPrimitives) + " primitives at most");
  }
  if (!has_local_booleans(nodes)) return;
  const auto check_only = [&](const Node& node) {
    if (!node.entry->step.only) return;
    const std::string place = primitive_name(node.id()) + ": only: ";
    for (const std::string& id : *node.entry->step.only) {
      if (ids.count(id) == 0) throw Error("unknown-id", place + no_such_id(nodes, id));
      if (id == node.id()) throw Error("invalid-value", place + "it cannot act on itself");
    }
  };
  for (const Node& top : nodes) for_each_within(top, check_only);
  check_scope(nodes);
}

void update_references(Nodes& nodes, const IdChanges& changes) {
  if (changes.empty()) return;
  for (Node& top : nodes)
    for_each_within(top, [&](Node& node) {
      rewrite_only(node, changes);
      rewrite_chosen(node, changes);
    });
}

void require_merged(const Nodes& nodes, const std::string& id) {
  for (const Node& node : nodes) {
    if (node.is_group()) require_merged(node.members, id);
    if (!node.is_derived() || node.id() == id) continue;
    for_each_within(node, [&](const Node& member) {
      if (member.id() != id) return;
      throw Error("invalid-argument",
                  primitive_name(id) + " is part of the " + std::string(node.entry->kind->name) +
                      " " + json_string(node.id()) + ", which acts as a whole; use that");
    });
  }
}

Position locate(Nodes& nodes, const std::string& id) {
  const auto [list, index] = place_of(nodes, id);
  return {*list, list->begin() + index};
}

const Node& node_in(const Nodes& nodes, const std::string& id) {
  const auto [list, index] = place_of(nodes, id);
  return (*list)[index];
}

}  // namespace kumiki
