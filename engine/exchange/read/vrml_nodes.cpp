#include "exchange/read/vrml_nodes.h"

#include "drawing/text.h"
#include "exchange/text.h"

namespace kumiki::exchange::vrml {
namespace {

bool is_value(std::string_view word) {
  return word == "TRUE" || word == "FALSE" ||
         (!word.empty() && std::string_view("0123456789+-.\"").find(word[0]) != std::string::npos);
}

class NodeParser {
 public:
  explicit NodeParser(Scanner& in) : in_(in) { take(); }

  std::deque<Node> parse() && {
    Field& top = nodes_.emplace_back(Node{"Group", {}, {{"children", {}, {}}}}).fields[0];
    while (!ahead_.empty()) {
      if (!skip_declaration()) add_node(top, 0);
    }
    return std::move(nodes_);
  }

 private:
  std::string_view scan() {
    for (in_.skip_any(" \t\r\n,"); in_.skip("#"); in_.skip_any(" \t\r\n,")) in_.take_until("\r\n");
    const std::string_view rest = in_.rest();
    if (!rest.starts_with('"')) {
      const std::string_view word = in_.take_until(" \t\r\n,#\"[]{}");
      return word.empty() ? in_.take(1) : word;
    }
    std::size_t end = 1;
    while (end < rest.size() && rest[end] != '"') end += rest[end] == '\\' ? 2 : 1;
    if (end >= rest.size()) in_.fail_cut_off();
    return in_.take(end + 1);
  }

  std::string_view take() { return std::exchange(ahead_, scan()); }

  bool skip(std::string_view word) {
    if (ahead_.empty()) in_.fail_cut_off();
    if (ahead_ != word) return false;
    take();
    return true;
  }

  void skip_value() {
    int open = 0;
    do {
      if (skip("[") || skip("{")) {
        ++open;
      } else if (skip("]") || skip("}")) {
        --open;
      } else {
        take();
      }
    } while (open > 0);
  }

  bool skip_declaration() {
    if (ahead_ != "ROUTE" && ahead_ != "PROTO" && ahead_ != "EXTERNPROTO") return false;
    for (int i = 0; i < 4; ++i) skip_value();
    return true;
  }

  void add_node(Field& field, int depth) {
    if (depth > kMaxFileNesting) in_.fail("the nodes are nested too deeply");
    if (skip("NULL")) return;
    if (skip("USE")) {
      const auto found = named_.find(ahead_);
      if (found == named_.end()) in_.fail_expecting("the name of an earlier node", ahead_);
      take();
      return field.nodes.push_back(found->second);
    }
    Node& node = nodes_.emplace_back();
    if (nodes_.size() > kMaxSoupFaces) in_.fail(fill("it has more than % nodes", {kMaxSoupFaces}));
    if (skip("DEF")) node.name = take();
    node.type = take();
    if (ahead_ != "{") in_.fail_expecting("a node", node.type);
    if (node.type == "Script") return skip_value();
    take();
    while (!skip("}")) {
      if (!skip_declaration()) node.fields.push_back(read_field(depth));
    }
    if (!node.name.empty()) named_[node.name] = &node;
    field.nodes.push_back(&node);
  }

  Field read_field(int depth) {
    if (!drawing::is_letter(ahead_[0])) in_.fail_expecting("the name of a field", ahead_);
    Field field{take(), {}, {}};
    if (skip("[")) {
      while (!skip("]")) {
        if (is_value(ahead_)) {
          add_word(field);
        } else if (!skip_declaration()) {
          add_node(field, depth + 1);
        }
      }
    } else if (is_value(ahead_)) {
      while (is_value(ahead_)) add_word(field);
    } else {
      add_node(field, depth + 1);
    }
    return field;
  }

  void add_word(Field& field) {
    if (++words_ > 6 * kMaxSoupCorners)
      in_.fail(fill("it has more than % numbers", {6 * kMaxSoupCorners}));
    field.words.push_back(take());
  }

  Scanner& in_;
  std::string_view ahead_;
  std::deque<Node> nodes_;
  std::map<std::string_view, const Node*> named_;
  std::size_t words_ = 0;
};

}  // namespace

const Field& Node::operator[](std::string_view field) const {
  static const Field missing;
  for (const Field& own : fields) {
    if (own.name == field) return own;
  }
  return missing;
}

const Node& Node::child(std::string_view field) const {
  static const Node missing;
  const std::vector<const Node*>& nodes = (*this)[field].nodes;
  return nodes.empty() ? missing : *nodes[0];
}

std::deque<Node> parse_nodes(Scanner& in) { return NodeParser(in).parse(); }

std::string unquoted(std::string_view word) {
  std::string text;
  for (std::size_t at = 1; at + 1 < word.size(); ++at) text += word[word[at] == '\\' ? ++at : at];
  return text;
}

}  // namespace kumiki::exchange::vrml
