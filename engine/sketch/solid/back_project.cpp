#include "sketch/solid/back_project.h"

#include <algorithm>
#include <cmath>
#include <string>

#include "geometry/error.h"
#include "topology/adjacency.h"

namespace kumiki::sketch {
namespace {

/// Shared edges are in one plane, or one line, if no end is farther from it, in mm.
constexpr double kFlatness = 1e-3;

template <class Measure>
Vec3 farthest_by(const std::vector<Vec3>& points, const Measure& measure) {
  return *std::max_element(points.begin(), points.end(),
                           [&](const Vec3& a, const Vec3& b) { return measure(a) < measure(b); });
}

std::string in_millimetres(double size) {
  std::string digits = std::to_string(std::lround(size * 1000));
  digits.insert(0, digits.size() < 4 ? 4 - digits.size() : 0, '0');
  digits.insert(digits.size() - 3, ".");
  digits.erase(digits.find_last_not_of('0') + 1);
  if (digits.back() == '.') digits.pop_back();
  return digits + " mm";
}

/// Equations 3 to 6, for the vertices that the loop shares with the skin.
Projected plane_through_shared(const std::vector<Vec3>& shared, const Vec3& eye) {
  const Vec3 first = shared.front();
  const Vec3 second = farthest_by(shared, [&](const Vec3& at) { return length(at - first); });
  if (shared.size() == 1) return {Laid::facing, {first, eye}, {}};
  const Vec3 hinge = normalized(second - first);
  const auto off_hinge = [&](const Vec3& at) { return length(cross(hinge, at - first)); };
  const Vec3 third = farthest_by(shared, off_hinge);
  if (off_hinge(third) <= kFlatness) {
    return {Laid::hinged, {first, normalized(cross(hinge, cross(hinge, eye)))}, {}};
  }
  const Flat plane{first, normalized(cross(hinge, third - first))};
  const auto off_plane = [&](const Vec3& at) { return std::abs(plane.height(at)); };
  const double skew = off_plane(farthest_by(shared, off_plane));
  if (skew <= kFlatness) return {Laid::spanned, plane, {}};
  throw Error("skew-edges", "the edges that this loop joins are skew: one end lies " +
                                in_millimetres(skew) +
                                " off the plane of the others, so no flat face fits; join other "
                                "corners, or span the gap with triangles");
}

/// Places the dots again in the order in which they were drawn, now that their plane is known.
std::vector<Vec3> dots_on(const Flat& plane, const std::vector<Dot>& dots) {
  std::vector<Vec3> placed;
  for (const Dot& own : dots) {
    if (own.vertex || std::abs(dot(own.eye, plane.normal)) < kEdgeOn) {
      placed.push_back(own.at);
      continue;
    }
    if (own.from < 0) {
      placed.push_back(plane.behind(own.at, own.eye));
      continue;
    }
    const Vec3 start = plane.behind(placed[own.from], own.eye);
    const Vec3 way = plane.behind(start + own.at - dots[own.from].at, own.eye) - start;
    double share = own.length > 0 ? own.length / length(way) : 1;
    if (own.guide) {
      const Vec3 across = cross(own.guide->direction, own.eye);
      const Vec3 through = own.guide->dot < 0 ? own.guide->through : placed[own.guide->dot];
      share = dot(through - start, across) / dot(way, across);
    }
    placed.push_back(start + way * share);
  }
  return placed;
}

}  // namespace

Projected back_project(const Skin& skin, const Tracing& tracing, const Circuit& circuit,
                       const Vec3& eye) {
  std::vector<Vec3> shared;
  const Dot* earliest = nullptr;
  for (const Stop& stop : circuit.stops) {
    if (stop.vertex) {
      shared.push_back(position_of(skin.complex(), stop.vertex));
    } else if (earliest == nullptr || &tracing.dots[stop.dot] < earliest) {
      earliest = &tracing.dots[stop.dot];
    }
  }
  const Vec3 sight = earliest ? earliest->eye : eye;
  Projected face = !shared.empty() ? plane_through_shared(shared, sight)
                   : tracing.host  ? Projected{Laid::hole, skin.plane_of(tracing.host), {}}
                                   : Projected{Laid::facing, {earliest->at, sight}, {}};
  const std::vector<Vec3> placed = dots_on(face.plane, tracing.dots);
  for (const Stop& stop : circuit.stops) {
    if (!stop.vertex && std::abs(dot(tracing.dots[stop.dot].eye, face.plane.normal)) < kEdgeOn) {
      throw Error("edge-on",
                  "the edges that this loop joins put it in a plane that you see edge-on; join the "
                  "two ends of one edge, or turn the view");
    }
    face.corners.push_back(stop.vertex ? position_of(skin.complex(), stop.vertex)
                                       : placed[stop.dot]);
  }
  return face;
}

}  // namespace kumiki::sketch
