#pragma once

#include <map>
#include <optional>
#include <string>

#include "document/node.h"

/// Ids, and the lists that refer to them: `only`, `edges` and `open`.
namespace kumiki {

/// Whether any primitive has an `only`.
bool has_local_booleans(const Nodes& nodes);

/// Throws unless ids are unique, each `only` names other primitives, and the tree is within limits.
void check_references(const Nodes& nodes);

/// For each id that changes, the new one, or nothing if its primitive is gone.
using IdChanges = std::map<std::string, std::optional<std::string>>;

/// A list that this empties stays, so its primitive goes on affecting no other.
void update_references(Nodes& nodes, const IdChanges& changes);

/// Throws `invalid-argument` if the primitive is a member of a derived shape, at any depth.
void require_merged(const Nodes& nodes, const std::string& id);

struct Position {
  Nodes& list;
  Nodes::iterator node;
};

/// Looks inside groups too. Throws `unknown-id`.
Position locate(Nodes& nodes, const std::string& id);
const Node& node_in(const Nodes& nodes, const std::string& id);

}  // namespace kumiki
