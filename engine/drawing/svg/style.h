#pragma once

#include <functional>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "drawing/svg/xml.h"

namespace kumiki::drawing::svg {

/// The properties of an element that bear on its lines.
class Style {
 public:
  /// Empty where the property is not set.
  [[nodiscard]] std::string_view operator[](std::string_view property) const;

  /// Ignores the properties that are of no use here.
  void set(std::string_view property, std::string_view value);

  /// The style that a child starts from.
  [[nodiscard]] Style inherited() const;

 private:
  std::map<std::string, std::string, std::less<>> values_;
};

/// The rules of a document's style elements. A selector may name types, classes and ids, joined as
/// descendants or children; rules with other selectors, and at-rules, are skipped.
class StyleSheet {
 public:
  void add(std::string_view css);

  /// The style of the last element of `path`, which leads to it from the root.
  [[nodiscard]] Style style_of(std::span<const Element* const> path, const Style& parent) const;

 private:
  struct Rule {
    /// Compound selectors, and ">" between a parent and its child.
    std::vector<std::string> selector;
    int specificity = 0;
    std::string declarations;
  };

  std::vector<Rule> rules_;
  /// The indices of the rules, by a type, `.class`, `#id` or `*` that their elements must have.
  std::multimap<std::string, std::size_t, std::less<>> by_subject_;
};

}  // namespace kumiki::drawing::svg
