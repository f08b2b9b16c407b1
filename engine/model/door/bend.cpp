#include "model/door/bend.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "geometry/predicates.h"
#include "geometry/winding.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// Slits the region along the edges of the complex that run across it between its own corners.
void add_known_diagonals(const Complex& complex, const Projection& view, Region& region) {
  std::map<Vertex, std::uint32_t> corners;
  for (std::uint32_t i = 0; i < region.points.size(); ++i) {
    for (const Vertex vertex : overlapping<Vertex>(complex.vertex_tree, region.points[i].box())) {
      if (point_of(complex, vertex).is(region.points[i])) corners[vertex] = i;
    }
  }
  const std::set<Segment> outline(region.segments.begin(), region.segments.end());
  for (const auto& [vertex, from] : corners) {
    for (const Edge edge : complex[vertex].edges) {
      const auto end = corners.find(other_end(complex, edge, vertex));
      if (end == corners.end() || !complex[edge].sources.empty()) continue;
      const std::uint32_t to = end->second;
      if (to < from || outline.contains({from, to}) || outline.contains({to, from})) continue;
      Winding winding(view, region.points[from], region.points[to]);
      for (const auto& [a, b] : outline) winding.add(region.points[a], region.points[b]);
      if (winding.count() == 1)
        region.segments.insert(region.segments.end(), {{from, to}, {to, from}});
    }
  }
}

bool same_outline(const std::vector<Triangle>& triangles, const std::vector<Segment>& segments) {
  std::map<Segment, int> balance;
  const auto add = [&](std::uint32_t a, std::uint32_t b) {
    balance[{std::min(a, b), std::max(a, b)}] += a < b ? 1 : -1;
  };
  for (const auto& [a, b] : segments) add(b, a);
  for (const Triangle& triangle : triangles) {
    for (int i = 0; i < 3; ++i) add(triangle[i], triangle[(i + 1) % 3]);
  }
  return std::all_of(balance.begin(), balance.end(), [](auto& entry) { return entry.second == 0; });
}

}  // namespace

std::vector<ExactPolygon> bend(const Complex& complex, const LooseFacet& facet,
                               const std::vector<Point>& corners) {
  Region region;
  for (const std::uint32_t corner : facet.corners) region.points.push_back(corners[corner]);
  const auto local = [&](std::uint32_t corner) -> std::uint32_t {
    return std::lower_bound(facet.corners.begin(), facet.corners.end(), corner) -
           facet.corners.begin();
  };
  Vec3 area;
  for (const auto& [a, b] : facet.segments) {
    region.segments.push_back({local(a), local(b)});
    area = area + cross(corners[a].position() - facet.positions[0],
                        corners[b].position() - facet.positions[0]);
  }
  Projection view = Projection::along(dominant_axis(area));
  if (area[dominant_axis(area)] < 0) std::swap(view.u, view.v);

  add_known_diagonals(complex, view, region);
  std::vector<Triangle> triangles = triangulate(region, view);
  if (!same_outline(triangles, region.segments)) {
    // The outline crosses itself. A fan overlaps too, but winding numbers sort that out.
    triangles.clear();
    for (const auto& [a, b] : region.segments) triangles.push_back({0, a, b});
  }
  std::vector<ExactPolygon> polygons;
  for (const Triangle& triangle : triangles) {
    const std::uint32_t a = facet.corners[triangle[0]];
    const std::uint32_t b = facet.corners[triangle[1]];
    const std::uint32_t c = facet.corners[triangle[2]];
    if (const Plane plane = plane_through(corners[a], corners[b], corners[c])) {
      polygons.push_back({plane, {{a, b}, {b, c}, {c, a}}});
    }
  }
  return polygons;
}

}  // namespace kumiki
