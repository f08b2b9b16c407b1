#include "field/offset/stitch.h"

#include <numeric>
#include <utility>

#include "field/offset/links.h"
#include "field/skin/box_hierarchy.h"
#include "geometry/disjoint_sets.h"

namespace kumiki::field {
namespace {

using Indices = std::vector<std::uint32_t>;

/// Neighbours whose normals differ by less are one facet.
constexpr double kSameNormal = 1e-10;

void weld_corners(Links& links, const std::vector<Vec3>& positions, const Indices& corners,
                  double reach) {
  const Vec3 sweep = normalized({0.8147, 0.4758, 0.3313});
  std::vector<std::pair<double, std::uint32_t>> order;
  order.reserve(corners.size());
  for (const std::uint32_t corner : corners)
    order.emplace_back(dot(positions[corner], sweep), corner);
  std::sort(order.begin(), order.end());
  DisjointSets same(positions.size());
  for (auto a = order.begin(); a != order.end(); ++a) {
    for (auto b = a + 1; b != order.end() && b->first - a->first <= reach; ++b) {
      if (max_norm(positions[a->second] - positions[b->second]) <= reach)
        same.unite(a->second, b->second);
    }
  }
  for (Link& link : links) link = {same.find(link.from), same.find(link.to), link.facet};
  cancel(links);
}

/// Takes out the links of edges that are run more often one way than the other.
Links take_open(Links& links) {
  Links shut;
  Links open;
  for_each_edge(links, [&](auto first, auto last) {
    int balance = 0;
    for (auto link = first; link != last; ++link) balance += link->direction();
    Links& into = balance == 0 ? shut : open;
    into.insert(into.end(), first, last);
  });
  links = std::move(shut);
  return open;
}

Indices ends_of(const Links& links) {
  Indices ends;
  for (const Link& link : links) ends.insert(ends.end(), {link.from, link.to});
  std::sort(ends.begin(), ends.end());
  ends.erase(std::unique(ends.begin(), ends.end()), ends.end());
  return ends;
}

/// Splits each open link at the ends of others that lie on it.
void split_at_junctions(Links& links, const std::vector<Vec3>& positions, double reach) {
  const Links open = take_open(links);
  const Indices ends = ends_of(open);
  std::vector<Box> boxes;
  for (const std::uint32_t end : ends) boxes.push_back({positions[end], positions[end]});
  const BoxHierarchy tree(boxes);
  std::vector<std::pair<double, std::uint32_t>> stops;
  for (const Link& link : open) {
    const Vec3& from = positions[link.from];
    const Vec3& to = positions[link.to];
    stops.clear();
    tree.overlapping(box_of({from, to}).padded(reach), [&](std::uint32_t item) {
      const Vec3& at = positions[ends[item]];
      const double along = dot(at - from, to - from);
      if (along > 0 && dot(at - to, to - from) < 0 && distance_to_segment(at, from, to) <= reach) {
        stops.emplace_back(along, ends[item]);
      }
    });
    std::sort(stops.begin(), stops.end());
    stops.emplace_back(0, link.to);
    std::uint32_t last = link.from;
    for (const auto& stop : stops)
      links.push_back({std::exchange(last, stop.second), stop.second, link.facet});
  }
  cancel(links);
}

Links open_links(Links links) { return take_open(links); }

void span_cracks(Skin& skin, Links& links, std::uint32_t patch) {
  Links rim;
  for (const Link& link : open_links(links)) rim.push_back({link.to, link.from, 0});
  for (const auto& [a, b, c] : span(std::move(rim), skin.positions)) {
    const Vec3 normal = normalized(skin.area_of({{a, b, c}}));
    const auto facet = static_cast<std::uint32_t>(skin.facets.size());
    skin.facets.push_back({HalfSpace::through(skin.positions[a], normal), patch, true});
    links.insert(links.end(), {{a, b, facet}, {b, c, facet}, {c, a, facet}});
  }
  cancel(links);
}

/// The facets of the shape that was grown come first, so they give a joined facet its patch.
void join_coplanar(const Skin& skin, Links& links) {
  DisjointSets same(skin.facets.size());
  for_each_edge(links, [&](auto first, auto last) {
    if (last - first != 2) return;
    const Skin::Facet& one = skin.facets[first[0].facet];
    const Skin::Facet& other = skin.facets[first[1].facet];
    if (max_norm(one.plane.normal - other.plane.normal) < kSameNormal) {
      same.unite(first[0].facet, first[1].facet);
    }
  });
  for (Link& link : links) link.facet = same.find(link.facet);
  cancel(links);
}

/// Drops the corners that only divide the straight edge between two facets.
void straighten(Links& links, const std::vector<Vec3>& positions, double reach) {
  struct Exits {
    std::size_t count = 0;
    std::array<Link, 2> links;
  };
  std::vector<Exits> exits(positions.size());
  for (const Link& link : links) exits[link.from].links[exits[link.from].count++ % 2] = link;
  const auto idle = [&](std::uint32_t corner) {
    const auto& [count, out] = exits[corner];
    return count == 2 && out[0].facet != out[1].facet &&
           distance_to_segment(positions[corner], positions[out[0].to], positions[out[1].to]) <=
               reach;
  };
  Links straight;
  for (Link link : links) {
    if (idle(link.from)) continue;
    while (idle(link.to)) {
      const auto& out = exits[link.to].links;
      link.to = out[out[0].facet == link.facet ? 0 : 1].to;
    }
    straight.push_back(link);
  }
  links = std::move(straight);
  cancel(links);
}

/// Where an edge is all but straight, the facets on both sides may cut off the same ear. Such a
/// pair of triangles, back to back, encloses nothing.
void drop_fins(Skin& skin) {
  std::vector<std::pair<std::array<std::uint32_t, 3>, std::uint32_t>> keyed;
  for (std::uint32_t i = 0; i < skin.triangles.size(); ++i) {
    auto corners = skin.triangles[i].corners;
    std::sort(corners.begin(), corners.end());
    keyed.emplace_back(corners, i);
  }
  std::sort(keyed.begin(), keyed.end());
  const auto rises = [&](std::uint32_t triangle) {
    const auto [a, b, c] = skin.triangles[triangle].corners;
    return ((a < b) != (b < c)) != (c > a);
  };
  std::vector<bool> fin(keyed.size());
  for (std::size_t i = 1; i < keyed.size(); ++i) {
    const std::uint32_t one = keyed[i - 1].second;
    const std::uint32_t other = keyed[i].second;
    if (keyed[i - 1].first != keyed[i].first || fin[one] || rises(one) == rises(other)) continue;
    fin[one] = fin[other] = true;
  }
  std::size_t index = 0;
  std::erase_if(skin.triangles, [&](const Skin::Triangle&) { return fin[index++]; });
}

}  // namespace

Skin stitch(const std::vector<Tile>& tiles, Pieces pieces, const Ball& ball) {
  const std::uint32_t free_form = pieces.rolled_patch({});
  Skin skin;
  skin.facets = std::move(pieces.facets);
  skin.patches = std::move(pieces.patches);
  Links links;
  for (const Tile& tile : tiles) {
    const auto base = static_cast<std::uint32_t>(skin.positions.size());
    const auto size = static_cast<std::uint32_t>(tile.ring.size());
    skin.positions.insert(skin.positions.end(), tile.ring.begin(), tile.ring.end());
    for (std::uint32_t i = 0; i < size; ++i)
      links.push_back({base + i, base + (i + 1) % size, tile.facet});
  }
  Indices loose(skin.positions.size());
  std::iota(loose.begin(), loose.end(), 0);
  // Planes that cross at a shallow angle magnify rounding, so what stays open gets a wider reach.
  for (double reach = ball.weld; reach < 2000 * ball.weld && !loose.empty(); reach *= 10) {
    weld_corners(links, skin.positions, loose, reach);
    split_at_junctions(links, skin.positions, reach);
    loose = ends_of(open_links(links));
  }
  if (!loose.empty()) span_cracks(skin, links, free_form);
  join_coplanar(skin, links);
  straighten(links, skin.positions, 2 * ball.weld);

  std::stable_sort(links.begin(), links.end(), [](auto& a, auto& b) { return a.facet < b.facet; });
  for_each_run(
      links, [](const Link& link) { return link.facet; },
      [&](auto first, auto last) { fill_facet(skin, Links(first, last), ball.weld); });
  drop_fins(skin);
  return skin;
}

}  // namespace kumiki::field
