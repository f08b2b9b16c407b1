#include "document/references.h"

#include <algorithm>
#include <unordered_set>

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
    if (node.is_group() && depth >= kMaxGroupDepth) {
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

std::optional<Position> find(Nodes& nodes, const std::string& id) {
  for (auto node = nodes.begin(); node != nodes.end(); ++node) {
    if (node->id() == id) return Position{nodes, node};
    if (const auto inside = find(node->members, id)) return inside;
  }
  return std::nullopt;
}

}  // namespace

void check_references(const Nodes& nodes) {
  Ids ids;
  collect_ids(nodes, 0, ids);
  if (ids.size() > kMaxPrimitives) {
    throw Error("limit-exceeded",
                "a model may have " + std::to_string(kMaxPrimitives) + " primitives at most");
  }
  const auto check_only = [&](const Node& node) {
    if (!node.entry->step.only) return;
    const std::string place = primitive_name(node.id()) + ": only: ";
    for (const std::string& id : *node.entry->step.only) {
      if (ids.count(id) == 0) throw Error("unknown-id", place + no_such_id(nodes, id));
      if (id == node.id()) throw Error("invalid-value", place + "it cannot act on itself");
    }
  };
  for (const Node& top : nodes) for_each_within(top, check_only);
}

void update_references(Nodes& nodes, const IdChanges& changes) {
  for (Node& top : nodes) for_each_within(top, [&](Node& node) { rewrite_only(node, changes); });
}

Position locate(Nodes& nodes, const std::string& id) {
  if (const auto position = find(nodes, id)) return *position;
  throw Error("unknown-id", no_such_id(nodes, id));
}

}  // namespace kumiki
