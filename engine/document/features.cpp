#include "document/features.h"

#include <algorithm>
#include <utility>

#include "document/references.h"
#include "document/spelling.h"

namespace kumiki {
namespace {

void require_element(const Entry& entry, const std::string& name,
                     const std::vector<std::string>& names) {
  if (names_any(ElementName(name), names)) return;
  const std::string hint = suggest(name, Words(names.begin(), names.end())).value_or("");
  throw naming(entry,
               {"unknown-element", "it has no face or edge named " + json_string(name) + hint});
}

/// A primitive of a tree that is in step with its model.
Node node_of(MergedTree& tree, const std::string& id) {
  tree.model();
  require_merged(tree.nodes(), id);
  return node_in(tree.nodes(), id);
}

std::vector<std::string> names_of(const MergedTree& tree, const Node& node) {
  if (node.is_group()) return {};
  return element_names(make_facets(tree.shape_of(node.merged)));
}

/// The node's shape, whatever it does in its list.
Step operand_of(const Node& node) {
  Step whole = step_of(node);
  Step operand;
  operand.primitive = whole.primitive;
  operand.group = std::move(whole.group);
  return operand;
}

/// Whether the primitive is under an odd number of subtractions; nothing if it is not in the list.
std::optional<bool> subtracts(const Nodes& nodes, const std::string& id) {
  for (const Node& node : nodes) {
    const std::optional<bool> within = node.id() == id ? false : subtracts(node.members, id);
    if (within) return *within != (node.entry->step.op == Operator::subtract);
  }
  return std::nullopt;
}

Json attributes_of(const Entry& entry, const std::optional<std::string>& element) {
  const Json* own = entry.source.find("attributes");
  Json attributes = own != nullptr ? *own : read_json("{}");
  const Json* elements = entry.source.find("elements");
  if (!element || elements == nullptr) return attributes;
  for (const Json& named : elements->items) {
    if (!names_any(ElementName(named.key), {*element})) continue;
    for (const Json& attribute : named.items) {
      std::erase_if(attributes.items, [&](const Json& old) { return old.key == attribute.key; });
      attributes.items.push_back(attribute);
    }
  }
  return attributes;
}

}  // namespace

void check_elements(const PlacedShape& shape) {
  const Json* elements = shape.entry->source.find("elements");
  if (elements == nullptr) return;
  const std::vector<std::string> names = element_names(make_facets(shape));
  for (const Json& element : elements->items) require_element(*shape.entry, element.key, names);
}

std::vector<std::string> elements_of(MergedTree& tree, const std::string& id) {
  return names_of(tree, node_of(tree, id));
}

FeatureReport report_feature(MergedTree& tree, const std::string& id,
                             const std::optional<std::string>& element) {
  const Node node = node_of(tree, id);
  Feature feature{operand_of(node), subtracts(tree.nodes(), id).value_or(false), {}};
  if (element) {
    require_element(*node.entry, *element, names_of(tree, node));
    feature.element.emplace(*element);
  }
  Model& model = tree.model();
  return {remains_of(model.merged(), model.expression(), model.selection(), feature),
          attributes_of(*node.entry, element)};
}

Interference interference_of(MergedTree& tree, const std::string& a, const std::string& b) {
  const Step first = operand_of(node_of(tree, a));
  return interference(tree.model().merged(), first, operand_of(node_of(tree, b)));
}

}  // namespace kumiki
