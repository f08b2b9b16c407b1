#pragma once

#include <cstdint>
#include <vector>

#include "field/skin/skin.h"

namespace kumiki::field {

/// A directed piece of a facet's outline, which has the facet on its left.
struct Link {
  std::uint32_t from = 0;
  std::uint32_t to = 0;
  std::uint32_t facet = 0;

  /// The same for both directions.
  [[nodiscard]] std::uint64_t edge() const {
    return std::uint64_t{std::min(from, to)} << 32U | std::max(from, to);
  }
  [[nodiscard]] int direction() const { return from < to ? 1 : -1; }
};

using Links = std::vector<Link>;

/// Drops links without length, and pairs that run both ways in one facet. Sorts by edge.
void cancel(Links& links);

/// Calls `visit(first, last)` with each run of links that have one key.
template <class Key, class Visit>
void for_each_run(const Links& links, const Key& key, const Visit& visit) {
  for (auto first = links.begin(), last = first; first != links.end(); first = last) {
    while (last != links.end() && key(*last) == key(*first)) ++last;
    visit(first, last);
  }
}

template <class Visit>
void for_each_edge(const Links& sorted, const Visit& visit) {
  for_each_run(
      sorted, [](const Link& link) { return link.edge(); }, visit);
}

/// Triangles whose outline is the links, however these lie: ears are cut off, the shortest first.
/// Precondition: as many links arrive at each position as leave it.
std::vector<std::array<std::uint32_t, 3>> span(Links links, const std::vector<Vec3>& positions);

/// Adds the triangles of one facet to a skin.
void fill_facet(Skin& skin, Links outline, double weld);

}  // namespace kumiki::field
