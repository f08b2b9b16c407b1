#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "exchange/read/scanner.h"

namespace kumiki::exchange {

/// The start tags of an XML text, one by one. It builds no tree, since a mesh has millions of
/// elements, and it expands no entities but the standard ones. Names lose their prefixes.
class XmlTags {
 public:
  explicit XmlTags(std::string_view text) : in(text) {}

  /// Moves to the next start tag, if there is one. Refuses a text that leaves elements open.
  bool next();

  [[nodiscard]] std::string_view name() const { return name_; }

  /// How many elements lie around this one.
  [[nodiscard]] int depth() const { return depth_; }

  /// As it is spelled. Empty if it is missing.
  [[nodiscard]] std::string_view attribute(std::string_view key) const;

  /// What follows the start tag, up to the next tag.
  [[nodiscard]] std::string_view content() const {
    return in.rest().substr(0, in.rest().find('<'));
  }

  Scanner in;

 private:
  void read_attributes();

  std::string_view name_;
  std::vector<std::pair<std::string_view, std::string_view>> attributes_;
  int depth_ = 0;
  int open_ = 0;
};

/// With characters in place of their references.
std::string xml_unescaped(std::string_view raw);

}  // namespace kumiki::exchange
