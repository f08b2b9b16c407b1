#include "model/door/loose_facet.h"

#include <algorithm>
#include <map>
#include <utility>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// The distance of a position from the point, or the line, through the chosen ones.
double leverage(const std::vector<Point>& chosen, const Vec3& position) {
  if (chosen.empty()) return Box::kFar;
  const Vec3 offset = position - chosen[0].position();
  if (chosen.size() == 1) return length(offset);
  return length(cross(offset, normalized(chosen[1].position() - chosen[0].position())));
}

/// Adds points that lie far apart, and farther than `least`, until three are chosen.
void choose_spread(std::vector<Point>& chosen, const std::vector<Point>& points, double least) {
  while (chosen.size() < 3 && !points.empty()) {
    const Point& best = *std::max_element(points.begin(), points.end(), [&](auto& a, auto& b) {
      return leverage(chosen, a.position()) < leverage(chosen, b.position());
    });
    if (leverage(chosen, best.position()) <= least) return;
    chosen.push_back(best);
  }
}

Plane shared_coordinate_plane(const LooseFacet& facet, const std::vector<LooseCorner>& corners) {
  for (int axis = 0; axis < 3; ++axis) {
    const Plane& plane = corners[facet.corners.front()].coordinate_planes()[axis];
    const auto on = [&](auto corner) {
      return corners[corner].coordinate_planes()[axis].is(plane);
    };
    if (std::all_of(facet.corners.begin(), facet.corners.end(), on)) return plane;
  }
  return {};
}

/// The plane through as many of `first`, and then of `second`, as it takes to fix one firmly.
Plane fit(const LooseFacet& facet, const std::vector<LooseCorner>& corners,
          const std::vector<Point>& first, const std::vector<Point>& second) {
  std::vector<Point> free;
  for (const std::uint32_t corner : facet.corners) {
    const LooseCorner& loose = corners[corner];
    free.push_back(loose.yields_to(facet.normal) ? loose.snapped() : loose.point());
  }
  std::vector<Point> chosen;
  choose_spread(chosen, first, kMaxWeldDrift);
  choose_spread(chosen, second, kMaxWeldDrift);
  choose_spread(chosen, free, 0);
  return chosen.size() == 3 ? plane_through(chosen[0], chosen[1], chosen[2]) : Plane{};
}

bool passes_through(const Plane& plane, const std::vector<Point>& points) {
  return plane && std::all_of(points.begin(), points.end(),
                              [&](const Point& point) { return side(plane, point) == 0; });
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

LooseFacet::LooseFacet(std::vector<Segment> outline, const std::vector<LooseCorner>& all)
    : segments(std::move(outline)) {
  for (const Segment& segment : segments) corners.push_back(segment[0]);
  std::sort(corners.begin(), corners.end());
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  std::vector<Point> points;
  for (const std::uint32_t corner : corners) {
    points.push_back(all[corner].snapped());
    positions.push_back(points.back().position());
  }
  std::vector<Point> spread;
  choose_spread(spread, points, kSnapDistance / 2);
  if (spread.size() < 3) return;
  const Vec3& origin = spread[0].position();
  normal = normalized(cross(spread[1].position() - origin, spread[2].position() - origin));
}

bool lay_on(LooseFacet& facet, std::vector<LooseCorner>& corners, const Plane& plane) {
  if (!plane) return false;
  std::vector<LooseCorner> moved;
  moved.reserve(facet.corners.size());
  for (const std::uint32_t corner : facet.corners) {
    if (!moved.emplace_back(corners[corner]).hold_to(plane)) return false;
  }
  for (std::size_t i = 0; i < moved.size(); ++i) corners[facet.corners[i]] = std::move(moved[i]);
  facet.plane = plane;
  return true;
}

void settle(LooseFacet& facet, std::vector<LooseCorner>& corners, const Plane& familiar) {
  std::vector<Point> fixed;
  for (const std::uint32_t corner : facet.corners) {
    if (!corners[corner].yields_to(facet.normal)) fixed.push_back(corners[corner].point());
  }
  for (const Plane& plane : {familiar, shared_coordinate_plane(facet, corners)}) {
    if (passes_through(plane, facet.anchors) && lay_on(facet, corners, plane)) return;
  }
  if (lay_on(facet, corners, fit(facet, corners, fixed, facet.anchors))) return;
  if (!facet.anchors.empty()) lay_on(facet, corners, fit(facet, corners, fixed, {}));
}

std::vector<ExactPolygon> bend(const LooseFacet& facet, const std::vector<Point>& corners) {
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
