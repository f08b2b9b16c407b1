#include "model/door/bend.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

#include "geometry/delaunay.h"
#include "geometry/predicates.h"
#include "geometry/winding.h"
#include "model/door/misses.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

/// How often a facet is cut again, to lead its diagonals clear of the complex.
constexpr int kMostRefinements = 3;

/// Slits the region along the edges of the complex that run across it between its points.
void add_creases(const Complex& complex, const Projection& view, Region& region) {
  std::map<Edge, std::vector<std::uint32_t>> stops;
  for (std::uint32_t i = 0; i < region.points.size(); ++i) {
    const Point& point = region.points[i];
    for (const Edge edge : overlapping<Edge>(complex.edge_tree, point.box())) {
      const Point& start = point_of(complex, complex[edge].ends[0]);
      const Point& end = point_of(complex, complex[edge].ends[1]);
      if (coincide(start, point) || coincide(end, point) || between(start, point, end)) {
        stops[edge].push_back(i);
      }
    }
  }
  const std::set<Segment> outline(region.segments.begin(), region.segments.end());
  for (auto& [edge, along] : stops) {
    std::sort(along.begin(), along.end(), [&](std::uint32_t a, std::uint32_t b) {
      return precedes(view, region.points[a], region.points[b]);
    });
    for (std::size_t i = 1; i < along.size(); ++i) {
      const std::uint32_t from = along[i - 1];
      const std::uint32_t to = along[i];
      if (outline.contains({from, to}) || outline.contains({to, from})) continue;
      Winding winding(view, region.points[from], region.points[to]);
      for (const auto& [a, b] : outline) winding.add(region.points[a], region.points[b]);
      if (winding.count() == 1)
        region.segments.insert(region.segments.end(), {{from, to}, {to, from}});
    }
  }
}

/// Turns each loop of an even-odd outline so that it has the region on its left.
void orient_loops(const Projection& view, Region& region) {
  bool reversed = false;
  std::uint32_t at = ~0U;
  for (Segment& segment : region.segments) {
    if (std::exchange(at, segment[1]) != segment[0]) {
      Winding winding(view, region.points[segment[0]], region.points[segment[1]]);
      for (const auto& [a, b] : region.segments) winding.add(region.points[a], region.points[b]);
      reversed = winding.count() % 2 == 0;
    }
    if (reversed) std::swap(segment[0], segment[1]);
  }
}

/// The view in which the outline runs counter-clockwise.
Projection facing_view(const Region& region, const Vec3& normal) {
  const Vec3& origin = region.points[0].position();
  Vec3 area;
  for (const auto& [a, b] : region.segments) {
    area = area + cross(region.points[a].position() - origin, region.points[b].position() - origin);
  }
  const int axis = dominant_axis(normal == Vec3{} ? area : normal);
  const Projection view = Projection::along(axis);
  return area[axis] < 0 ? Projection{view.v, view.u} : view;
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

/// Creases the region, and sets `triangles` unless they would overlap.
bool cut_into_triangles(const Complex& complex, const Projection& view, Region& region,
                        std::vector<Triangle>& triangles) {
  add_creases(complex, view, region);
  std::vector<Triangle> cut = triangulate(region, view);
  if (!same_outline(cut, region.segments)) return false;
  flip_to_delaunay(region, view, cut);
  triangles = std::move(cut);
  return true;
}

/// A point beside each diagonal that all but touches the complex, to make the next cut avoid it.
/// Meeting the contact instead would widen the numbers.
std::vector<Point> detours(const Complex& complex, const Region& region,
                           const std::vector<Triangle>& triangles) {
  const std::set<Segment> sides(region.segments.begin(), region.segments.end());
  std::vector<Point> points;
  for (const Triangle& triangle : triangles) {
    for (int i = 0; i < 3; ++i) {
      const Segment side{triangle[i], triangle[(i + 1) % 3]};
      if (side[0] > side[1] || sides.contains(side)) continue;
      const Point& from = region.points[side[0]];
      const Point& to = region.points[side[1]];
      if (contacts_along(complex, from, to).met) continue;
      const Vec3& apex = region.points[triangle[(i + 2) % 3]].position();
      points.push_back(
          Point::on_grid(from.position() * 0.4813 + to.position() * 0.4479 + apex * 0.0708));
    }
  }
  return points;
}

}  // namespace

Bent bend(const Complex& complex, const LooseFacet& facet, const std::vector<Segment>& outline,
          std::vector<Point>& corners) {
  Region region;
  std::vector<std::uint32_t> corner_of;
  std::map<std::uint32_t, std::uint32_t> known;
  const auto enter = [&](std::uint32_t corner) {
    const auto [entry, added] = known.try_emplace(corner, corner_of.size());
    if (added) {
      corner_of.push_back(corner);
      region.points.push_back(corners[corner]);
    }
    return entry->second;
  };
  for (const auto& [a, b] : outline) region.segments.push_back({enter(a), enter(b)});
  for (const std::uint32_t corner : facet.corners) enter(corner);
  for (const Point& vertex : vertices_inside(complex, facet, corners, {})) {
    corners.push_back(vertex);
    enter(corners.size() - 1);
  }
  const Projection view = facing_view(region, facet.normal);
  if (facet.even_odd) orient_loops(view, region);
  Bent bent;
  std::vector<Triangle> triangles;
  Region creased = region;
  bent.clean = cut_into_triangles(complex, view, creased, triangles);
  for (int round = 0; bent.clean && round < kMostRefinements; ++round) {
    const std::vector<Point> added = detours(complex, creased, triangles);
    if (added.empty()) break;
    creased = region;
    creased.points.insert(creased.points.end(), added.begin(), added.end());
    if (!cut_into_triangles(complex, view, creased, triangles)) break;
    for (const Point& point : added) {
      corners.push_back(point);
      enter(corners.size() - 1);
    }
  }
  if (!bent.clean) {
    // A fan overlaps too, but winding numbers sort that out.
    for (const auto& [a, b] : outline) triangles.push_back({0, known[a], known[b]});
  }
  for (const Triangle& triangle : triangles) {
    const std::uint32_t a = corner_of[triangle[0]];
    const std::uint32_t b = corner_of[triangle[1]];
    const std::uint32_t c = corner_of[triangle[2]];
    if (const Plane plane = plane_through(corners[a], corners[b], corners[c])) {
      bent.polygons.push_back({plane, {{a, b}, {b, c}, {c, a}}});
    }
  }
  return bent;
}

}  // namespace kumiki
