#pragma once

#include <string>

#include "document/node.h"

namespace kumiki {

/// Reads a primitive and its members, each by itself. Messages name it by `place` until its id is
/// known. A shape's facets are not made yet.
Node read_node(Json primitive, const std::string& place);

/// Takes the primitives out of the list under the key `primitives` of `owner`, and reads them.
Nodes take_nodes(Json& owner, const std::string& owner_place);

}  // namespace kumiki
