#include "model/polyhedron.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>

#include "geometry/tolerance.h"
#include "model/shapes/polygon.h"
#include "model/shapes/unused_corners.h"

namespace kumiki {
namespace {

using Link = std::array<std::uint32_t, 2>;

template <class Visit>
void for_each_link(const Facet& facet, const Visit& visit) {
  for (const auto& loop : facet.loops) {
    for (std::size_t i = 0; i < loop.size(); ++i) visit(Link{loop[i], loop[(i + 1) % loop.size()]});
  }
}

/// Chains links into closed loops. A link and its reverse cancel.
std::vector<std::vector<std::uint32_t>> chain(const std::vector<Link>& links) {
  std::map<Link, int> open;
  for (const auto& [from, to] : links) {
    if (const auto reverse = open.find({to, from}); reverse == open.end()) {
      ++open[{from, to}];
    } else if (--reverse->second == 0) {
      open.erase(reverse);
    }
  }
  std::vector<std::vector<std::uint32_t>> loops;
  while (!open.empty()) {
    auto& loop = loops.emplace_back();
    for (auto link = open.begin();;) {
      const auto [from, to] = link->first;
      loop.push_back(from);
      if (--link->second == 0) open.erase(link);
      if (to == loop.front()) break;
      link = open.lower_bound({to, 0});
    }
  }
  return loops;
}

class FlatJoiner {
 public:
  explicit FlatJoiner(const Polyhedron& shape) : shape_(shape), taken_(shape.facets.size()) {
    for (std::uint32_t i = 0; i < shape.facets.size(); ++i) {
      Vec3& area = areas_.emplace_back();
      for (const Polygon& loop : shape.facets[i].loops)
        area = area + area_vector(shape.corners, loop);
      for_each_link(shape.facets[i], [&](const Link& link) { uses_.emplace_back(link, i); });
    }
    std::sort(uses_.begin(), uses_.end());
    first_uses_.resize(shape.corners.size() + 1);
    for (const auto& use : uses_) ++first_uses_[use.first[0] + 1];
    std::partial_sum(first_uses_.begin(), first_uses_.end(), first_uses_.begin());
  }

  /// Large facets go first, since their planes are the best known. The facets keep their order.
  std::vector<Facet> run() {
    std::vector<std::uint32_t> seeds(areas_.size());
    std::iota(seeds.begin(), seeds.end(), 0);
    std::stable_sort(seeds.begin(), seeds.end(),
                     [&](auto a, auto b) { return length(areas_[a]) > length(areas_[b]); });
    std::vector<Facet> facets(seeds.size());
    for (const std::uint32_t seed : seeds) {
      if (!taken_[seed]) grow(seed, facets);
    }
    std::erase_if(facets, [](const Facet& facet) { return facet.loops.empty(); });
    return facets;
  }

 private:
  [[nodiscard]] bool fits(std::uint32_t facet, std::uint32_t seed) const {
    const Facet& first = shape_.facets[seed];
    const Vec3 normal = normalized(areas_[seed]);
    bool flat = shape_.facets[facet].surface == first.surface && normal != Vec3{} &&
                dot(areas_[facet], normal) >= -kWeldDistance * kWeldDistance;
    for_each_link(shape_.facets[facet], [&](const Link& link) {
      const Vec3 offset = shape_.corners[link[0]] - shape_.corners[first.loops[0][0]];
      flat = flat && std::abs(dot(normal, offset)) <= kSnapDistance;
    });
    return flat;
  }

  /// The facet that runs along a link, if there is just one.
  [[nodiscard]] std::optional<std::uint32_t> only_user(const Link& link) const {
    const auto use =
        std::lower_bound(uses_.begin() + first_uses_[link[0]],
                         uses_.begin() + first_uses_[link[0] + 1], std::pair(link, 0U));
    const auto is_link = [&](auto at) { return at != uses_.end() && at->first == link; };
    return is_link(use) && !is_link(use + 1) ? std::optional(use->second) : std::nullopt;
  }

  /// Whether other facets touch the region of these links at a corner or link that its loops omit.
  [[nodiscard]] bool hides_contact(std::vector<Link> links, const Facet& joined) const {
    std::vector<std::uint32_t> kept;
    for (const Polygon& loop : joined.loops) kept.insert(kept.end(), loop.begin(), loop.end());
    std::sort(kept.begin(), kept.end());
    std::sort(links.begin(), links.end());
    const auto own = [&](const Link& link) {
      return std::binary_search(links.begin(), links.end(), link);
    };
    for (std::size_t i = 0; i < links.size(); ++i) {
      const auto [from, to] = links[i];
      if (own({to, from}) && !only_user(links[i])) return true;
      if (i > 0 && links[i - 1][0] == from) continue;
      if (std::binary_search(kept.begin(), kept.end(), from)) continue;
      auto use = uses_.begin() + first_uses_[from];
      for (; use != uses_.end() && use->first[0] == from; ++use) {
        if (!own(use->first)) return true;
      }
    }
    return false;
  }

  /// Enters the seed's flat region in `facets`. One that the shape touches inside stays in pieces,
  /// since only shared corners keep that contact through rounding.
  void grow(std::uint32_t seed, std::vector<Facet>& facets) {
    std::vector<std::uint32_t> members{seed};
    std::vector<Link> links;
    taken_[seed] = true;
    for (std::size_t i = 0; i < members.size(); ++i) {
      for_each_link(shape_.facets[members[i]], [&](const Link& link) {
        if (link[0] != link[1]) links.push_back(link);
        const auto neighbour = only_user({link[1], link[0]});
        if (!neighbour || taken_[*neighbour] || !fits(*neighbour, seed) || !only_user(link)) return;
        taken_[*neighbour] = true;
        members.push_back(*neighbour);
      });
    }
    if (members.size() == 1) {
      facets[seed] = shape_.facets[seed];
      return;
    }
    const Facet& first = shape_.facets[*std::min_element(members.begin(), members.end())];
    facets[seed] = {chain(links), first.surface, first.name};
    if (!hides_contact(std::move(links), facets[seed])) return;
    for (const std::uint32_t member : members) {
      facets[member] = {shape_.facets[member].loops, first.surface, first.name};
    }
  }

  const Polyhedron& shape_;
  std::vector<Vec3> areas_;
  std::vector<std::pair<Link, std::uint32_t>> uses_;  ///< Sorted.
  std::vector<std::ptrdiff_t> first_uses_;            ///< Of the links that leave each corner.
  std::vector<bool> taken_;
};

}  // namespace

Polyhedron join_flat_facets(const Polyhedron& polyhedron) {
  Polyhedron result{
      polyhedron.fill, polyhedron.corners, FlatJoiner(polyhedron).run(), {}, polyhedron.surfaces};
  drop_unused_corners(result);
  return result;
}

}  // namespace kumiki
