#include "field/offset/links.h"

#include <map>
#include <unordered_map>
#include <utility>

#include "geometry/delaunay.h"

namespace kumiki::field {
namespace {

using Corners = std::vector<std::uint32_t>;

/// Parts the links into loops that pass no position twice.
std::vector<Corners> loops_of(const Links& links) {
  std::multimap<std::uint32_t, std::uint32_t> next;
  for (const Link& link : links) next.emplace(link.from, link.to);
  std::vector<Corners> loops;
  Corners path;
  while (!next.empty()) {
    if (path.size() < 2) path = {next.begin()->first};
    const auto link = next.find(path.back());
    if (link == next.end()) break;
    const auto seen = std::find(path.begin(), path.end(), link->second);
    if (seen == path.end()) {
      path.push_back(link->second);
    } else {
      loops.emplace_back(seen, path.end());
      path.erase(seen + 1, path.end());
    }
    next.erase(link);
  }
  return loops;
}

/// Orders a small outline, and tells whether it is one loop that turns left at each corner.
bool order_if_convex(Links& outline, const Skin& skin, double weld) {
  constexpr std::size_t kSmall = 12;
  if (outline.size() > kSmall) return false;
  const Vec3& normal = skin.facets[outline[0].facet].plane.normal;
  for (auto link = outline.begin(); link != outline.end(); ++link) {
    auto next = outline.begin();
    if (link + 1 != outline.end()) {
      if (link->to == next->from) return false;
      next = std::find_if(link + 1, outline.end(), [&](auto& l) { return l.from == link->to; });
      if (next == outline.end()) return false;
      std::iter_swap(link + 1, next);
      next = link + 1;
    }
    const Vec3& from = skin.positions[link->from];
    const Vec3 chord = skin.positions[next->to] - from;
    if (dot(cross(skin.positions[link->to] - from, chord), normal) <= weld * length(chord)) {
      return false;
    }
  }
  return true;
}

std::vector<Triangle> sweep_facet(const Skin& skin, const Links& outline) {
  Region region;
  Corners corners;
  std::unordered_map<std::uint32_t, std::uint32_t> local;
  const auto enter = [&](std::uint32_t corner) {
    const auto [entry, added] = local.try_emplace(corner, corners.size());
    if (added) {
      corners.push_back(corner);
      region.points.push_back(Point::on_grid(skin.positions[corner]));
    }
    return entry->second;
  };
  for (const Link& link : outline) region.segments.push_back({enter(link.from), enter(link.to)});
  const Vec3& normal = skin.facets[outline[0].facet].plane.normal;
  Projection view = Projection::along(dominant_axis(normal));
  if (normal[dominant_axis(normal)] < 0) std::swap(view.u, view.v);
  std::vector<Triangle> triangles = triangulate(region, view);
  flip_to_delaunay(region, view, triangles);
  for (Triangle& triangle : triangles) {
    for (std::uint32_t& corner : triangle) corner = corners[corner];
  }
  return triangles;
}

}  // namespace

void cancel(Links& links) {
  std::sort(links.begin(), links.end(), [](const Link& a, const Link& b) {
    return a.edge() != b.edge() ? a.edge() < b.edge() : a.facet < b.facet;
  });
  std::size_t kept = 0;
  for (const Link& link : links) {
    if (link.from == link.to) continue;
    const Link& last = links[kept > 0 ? kept - 1 : 0];
    if (kept > 0 && last.from == link.to && last.to == link.from && last.facet == link.facet) {
      --kept;
    } else {
      links[kept++] = link;
    }
  }
  links.resize(kept);
}

std::vector<Triangle> span(Links links, const std::vector<Vec3>& positions) {
  cancel(links);
  std::vector<Triangle> triangles;
  for (Corners& loop : loops_of(links)) {
    while (loop.size() > 2) {
      const auto ear = [&](std::size_t i) {
        return Triangle{loop[(i + loop.size() - 1) % loop.size()], loop[i],
                        loop[(i + 1) % loop.size()]};
      };
      const auto chord = [&](std::size_t i) {
        return length(positions[ear(i)[2]] - positions[ear(i)[0]]);
      };
      std::size_t best = 0;
      for (std::size_t i = 1; i < loop.size(); ++i) {
        if (chord(i) < chord(best)) best = i;
      }
      triangles.push_back(ear(best));
      loop.erase(loop.begin() + static_cast<std::ptrdiff_t>(best));
    }
  }
  return triangles;
}

void fill_facet(Skin& skin, Links outline, double weld) {
  const std::uint32_t facet = outline[0].facet;
  if (order_if_convex(outline, skin, weld) || outline.size() == 3) {
    for (const Link& link : outline) {
      const std::uint32_t hub = outline[0].from;
      if (link.from != hub && link.to != hub)
        skin.triangles.push_back({{hub, link.from, link.to}, facet});
    }
    return;
  }
  // Where welding has made the outline cross itself, the sweep leaves slivers to be spanned.
  for (const auto& [a, b, c] : sweep_facet(skin, outline)) {
    if (a == b || b == c || c == a) continue;
    skin.triangles.push_back({{a, b, c}, facet});
    outline.insert(outline.end(), {{b, a, facet}, {c, b, facet}, {a, c, facet}});
  }
  for (const Triangle& rest : span(std::move(outline), skin.positions)) {
    skin.triangles.push_back({rest, facet});
  }
}

}  // namespace kumiki::field
