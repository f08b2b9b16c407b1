#include "model/door/loose_facet.h"

#include <algorithm>
#include <utility>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// A corner that slides onto a plane through welded points is wider than they are. Past this many
/// bits the facet bends instead, so that a long chain of welds starts afresh.
constexpr unsigned kWidestPivot = 3000;

/// The distance of a position from the point, or the line, through the chosen ones.
double leverage(const std::vector<Point>& chosen, const Vec3& position) {
  if (chosen.empty()) return Box::kFar;
  const Vec3 offset = position - chosen[0].position();
  if (chosen.size() == 1) return length(offset);
  return length(cross(offset, normalized(chosen[1].position() - chosen[0].position())));
}

/// Adds points that lie far apart, and farther than `least`, until three are chosen. Of those that
/// do nearly as well as the best it takes the first, so neighbouring facets pivot on one corner.
void choose_spread(std::vector<Point>& chosen, const std::vector<Point>& points, double least) {
  while (chosen.size() < 3) {
    double best = 0;
    for (const Point& point : points) best = std::max(best, leverage(chosen, point.position()));
    if (best <= least) return;
    chosen.push_back(*std::find_if(points.begin(), points.end(), [&](const Point& point) {
      return leverage(chosen, point.position()) >= 0.7 * best;
    }));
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

}  // namespace

LooseFacet::LooseFacet(std::vector<Segment> outline, std::vector<std::uint32_t> used,
                       const std::vector<Point>& all, bool even_odd)
    : segments(std::move(outline)), corners(std::move(used)), even_odd(even_odd) {
  std::sort(corners.begin(), corners.end());
  corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
  std::vector<Point> points;
  for (const std::uint32_t corner : corners) {
    points.push_back(all[corner]);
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
  if (std::any_of(fixed.begin(), fixed.end(), [](auto& p) { return p.wider_than(kWidestPivot); })) {
    for (const std::uint32_t corner : facet.corners) corners[corner].freeze();
  }
  if (lay_on(facet, corners, fit(facet, corners, fixed, facet.anchors))) return;
  if (!facet.anchors.empty()) lay_on(facet, corners, fit(facet, corners, fixed, {}));
}

}  // namespace kumiki
