#include <algorithm>
#include <cmath>

#include "exchange/brep/stages.h"
#include "exchange/brep/tolerances.h"
#include "geometry/box_tree.h"

namespace kumiki::brep {
namespace {

/// Chords of edges that are tangent at a vertex may cross this near to it, in mm.
constexpr double kCuspLength = 0.02;

/// A short stretch of an edge, which lies within `sag` of its chord.
struct Stretch {
  const Arc* arc = nullptr;
  double start = 0;
  double end = 0;
  Vec3 from = arc->curve.at(start);
  Vec3 to = arc->curve.at(end);
  double sag = 1.5 * distance_to_segment(arc->curve.at((start + end) / 2), from, to);

  [[nodiscard]] Box box() const {
    Box box{from, from};
    box.include(to);
    return box.padded(sag + kSamePlace);
  }
};

/// Whether all of `b` lies to one side of `a`.
bool lies_beside(const Stretch& a, const Stretch& b, const Vec3& normal, double margin) {
  const Vec3 side = normalized(cross(normal, a.to - a.from));
  const double first = dot(b.from - a.from, side);
  const double second = dot(b.to - a.from, side);
  return std::min(first, second) >= margin || std::max(first, second) <= -margin;
}

bool is_at_end(const Arc& arc, const Vec3& point, double within) {
  return length(arc.at_share(0) - point) < within || length(arc.at_share(1) - point) < within;
}

bool stretches_cross(const Stretch& a, const Stretch& b, const BoundaryFace& face) {
  if (a.sag < b.sag) return stretches_cross(b, a, face);
  if (!a.box().overlaps(b.box())) return false;
  const bool straight = a.sag < kSplineFit;
  const double margin = straight ? 0 : a.sag + b.sag;
  const Vec3 normal = face.surface.foot((a.from + a.to) / 2).normal;
  if (lies_beside(a, b, normal, margin) || lies_beside(b, a, normal, margin)) return false;
  if (!straight) {
    const double middle = (a.start + a.end) / 2;
    return stretches_cross({a.arc, a.start, middle}, b, face) ||
           stretches_cross({a.arc, middle, a.end}, b, face);
  }
  const Vec3 side = cross(normal, b.to - b.from);
  const Vec3 point =
      a.from + (a.to - a.from) * (dot(b.from - a.from, side) / dot(a.to - a.from, side));
  const bool tangent = length(cross(normalized(a.to - a.from), normalized(b.to - b.from))) < 0.02;
  const double within = tangent ? kCuspLength : kWidestGap;
  return !is_at_end(*a.arc, point, within) && !is_at_end(*b.arc, point, within);
}

/// The faces along two edges and at their ends.
Indices suspects_at(const Boundary& boundary, const std::vector<Indices>& leaving, Index a,
                    Index b) {
  Indices suspects;
  for (const EdgeUse use : {2 * a, 2 * a + 1, 2 * b, 2 * b + 1}) {
    if (boundary.is_curved(boundary.face_of(use))) suspects.push_back(boundary.face_of(use));
  }
  if (!suspects.empty()) return suspects;
  for (const EdgeUse use : {2 * a, 2 * a + 1, 2 * b, 2 * b + 1}) {
    for (const EdgeUse other : leaving[boundary.start_of(use)])
      suspects.push_back(boundary.face_of(other));
  }
  return suspects;
}

bool is_as_faceted(const Boundary& boundary, const Skin& skin, const BoundaryFace& face) {
  for (const std::vector<EdgeUse>& loop : face.loops) {
    for (const EdgeUse use : loop) {
      const Index vertex = boundary.start_of(use);
      if (boundary.reach_of(boundary.edges[use / 2]) > 0) return false;
      if (boundary.vertices[vertex] != skin.positions[vertex]) return false;
    }
  }
  return true;
}

}  // namespace

void find_crossings(const Boundary& boundary, const Skin& skin, Faults& faults) {
  const std::vector<Indices> leaving = boundary.uses_by_vertex();
  for (const BoundaryFace& face : boundary.faces) {
    if (is_as_faceted(boundary, skin, face)) continue;
    std::vector<Stretch> stretches;
    Indices owners;
    BoxTree tree;
    for (const std::vector<EdgeUse>& loop : face.loops) {
      for (const EdgeUse use : loop) {
        const Index edge = use / 2;
        const Arc& arc = boundary.edges[edge].arc;
        const std::vector<double> places = arc.places(0.6);
        for (std::size_t i = 1; i < places.size(); ++i) {
          const Stretch own{&arc, places[i - 1], places[i]};
          const Box box = own.box();
          tree.for_each_overlapping(box, [&](Index other) {
            if (owners[other] == edge || !stretches_cross(own, stretches[other], face)) return;
            faults.push_back(suspects_at(boundary, leaving, edge, owners[other]));
          });
          tree.set(stretches.size(), box);
          stretches.push_back(own);
          owners.push_back(edge);
        }
      }
    }
  }
}

}  // namespace kumiki::brep
