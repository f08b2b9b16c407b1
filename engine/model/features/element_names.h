#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "model/polyhedron.h"

namespace kumiki {

/// Names a face of a primitive, as "top", or the edge between two, as "top/side".
/// A name without its number stands for all that have one: "side" for "side-0", "side-1" and so on.
struct ElementName {
  explicit ElementName(std::string_view text);

  std::string first;
  std::optional<std::string> second;

  [[nodiscard]] bool names_face(std::string_view face) const;
  [[nodiscard]] bool names_edge(std::string_view one, std::string_view other) const;
};

/// The names of the shape's faces in its own order, and then of the edges between them.
std::vector<std::string> element_names(const Polyhedron& shape);

/// Whether `name` stands for one or more of `names`.
bool names_any(const ElementName& name, const std::vector<std::string>& names);

}  // namespace kumiki
