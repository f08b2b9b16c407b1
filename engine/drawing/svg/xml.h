#pragma once

#include <cstddef>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "drawing/fault.h"

namespace kumiki::drawing::svg {

/// An XML element, or a run of text where the name is empty. Names have no namespace prefix.
struct Element {
  std::string name;
  std::map<std::string, std::string, std::less<>> attributes;
  std::vector<Element> children;
  std::string text;
  /// The line on which it starts.
  std::size_t line = 0;

  /// Empty where the attribute is missing.
  [[nodiscard]] std::string_view attribute(std::string_view key) const;
  /// The text of all its descendants.
  [[nodiscard]] std::string content() const;
};

/// The root element. Only entities that the document itself spells out are resolved, and they do
/// not nest. Throws `Fault`.
Element parse_xml(std::string_view text);

}  // namespace kumiki::drawing::svg
