#include "model/features/element_names.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace kumiki {
namespace {

bool stands_for(std::string_view name, std::string_view face) {
  return face == name || face.substr(0, face.find('-')) == name;
}

}  // namespace

ElementName::ElementName(std::string_view text) : first(text.substr(0, text.find('/'))) {
  if (first.size() < text.size()) second = text.substr(first.size() + 1);
}

bool ElementName::names_face(std::string_view face) const {
  return !second && stands_for(first, face);
}

bool ElementName::names_edge(std::string_view one, std::string_view other) const {
  return second && one != other &&
         ((stands_for(first, one) && stands_for(*second, other)) ||
          (stands_for(first, other) && stands_for(*second, one)));
}

std::vector<std::string> element_names(const Polyhedron& shape) {
  std::vector<std::string> names;
  std::map<std::string_view, std::size_t> numbers;
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<std::size_t>> faces_at;
  std::set<std::pair<std::size_t, std::size_t>> edges;
  for (const Facet& facet : shape.facets) {
    const auto [entry, added] = numbers.try_emplace(facet.name, names.size());
    if (added) names.push_back(facet.name);
    for (const auto& loop : facet.loops) {
      for (std::size_t i = 0; i < loop.size(); ++i) {
        std::vector<std::size_t>& faces =
            faces_at[std::minmax(loop[i], loop[(i + 1) % loop.size()])];
        for (const std::size_t other : faces) {
          if (other != entry->second) edges.insert(std::minmax(other, entry->second));
        }
        faces.push_back(entry->second);
      }
    }
  }
  for (const auto& [a, b] : edges) names.push_back(names[a] + "/" + names[b]);
  return names;
}

bool names_any(const ElementName& name, const std::vector<std::string>& names) {
  return std::any_of(names.begin(), names.end(), [&](const std::string& text) {
    const ElementName own(text);
    return own.second ? name.names_edge(own.first, *own.second) : name.names_face(own.first);
  });
}

}  // namespace kumiki
