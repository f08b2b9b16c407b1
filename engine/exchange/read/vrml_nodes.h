#pragma once

#include <deque>
#include <map>
#include <string_view>
#include <vector>

#include "exchange/read/scanner.h"

/// The nodes of a VRML97 file, without their meaning. All text points into the file.
namespace kumiki::exchange::vrml {

struct Node;

struct Field {
  std::string_view name;
  std::vector<std::string_view> words;  ///< Numbers, TRUE and FALSE, and strings with their quotes.
  std::vector<const Node*> nodes;
};

struct Node {
  std::string_view type;
  std::string_view name;  ///< From DEF.
  std::vector<Field> fields;

  /// An empty field if it is missing.
  [[nodiscard]] const Field& operator[](std::string_view field) const;

  /// The one node of a field. If it has none, a node without a type or fields.
  [[nodiscard]] const Node& child(std::string_view field) const;
};

/// The first node is a Group of the file's own. A USE is the node that it names.
std::deque<Node> parse_nodes(Scanner& in);

/// The content of a string.
std::string unquoted(std::string_view word);

}  // namespace kumiki::exchange::vrml
