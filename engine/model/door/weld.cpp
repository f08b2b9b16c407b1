#include "model/door/weld.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "geometry/predicates.h"
#include "model/door/contacts.h"
#include "topology/adjacency.h"

namespace kumiki {
namespace {

void lay_flush(const Complex& complex, LooseFacet& facet, std::vector<LooseCorner>& corners) {
  for (const Plane& plane : flush_planes(complex, facet.positions)) {
    if (lay_on(facet, corners, plane)) return;
  }
}

/// Returns each corner's contact, of which those with edges and faces are still to be made.
std::vector<CornerContact> weld_to_vertices(const Complex& complex,
                                            std::vector<LooseCorner>& corners) {
  std::vector<CornerContact> contacts;
  contacts.reserve(corners.size());
  for (LooseCorner& corner : corners) {
    contacts.push_back(contact_at(complex, corner.point().position()));
    if (contacts.back().vertex) corner.weld_to(contacts.back().vertex);
  }
  return contacts;
}

/// The point of a grazing edge that the facets at a new edge should pass through. Unset if the
/// edges cross as they are, or if both lie in the plane of a facet that is already laid.
Point graze_anchor(const Complex& complex, const Graze& graze, const Point& from, const Point& to,
                   const Plane& laid) {
  const EdgeData& edge = complex[graze.edge];
  const Point& start = point_of(complex, edge.ends[0]);
  const Point& end = point_of(complex, edge.ends[1]);
  if (laid) {
    const bool crosses = !lies_near(laid, {start.position(), end.position()}) &&
                         side(laid, start) * side(laid, end) < 0;
    return crosses ? Point(edge.line, laid) : Point{};
  }
  if (segments_cross(from, to, start, end)) return {};
  return {edge.line, grid_plane(graze.position, dominant_axis(end.position() - start.position()))};
}

void anchor_grazes(const Complex& complex, const std::vector<LooseCorner>& corners,
                   std::vector<LooseFacet*>& facets) {
  std::map<Segment, std::vector<LooseFacet*>> facets_at;
  for (LooseFacet* facet : facets) {
    for (const auto& [a, b] : facet->segments) {
      facets_at[{std::min(a, b), std::max(a, b)}].push_back(facet);
    }
  }
  for (auto& [segment, beside] : facets_at) {
    Plane laid;
    for (const LooseFacet* facet : beside) {
      if (facet->plane) laid = facet->plane;
    }
    std::erase_if(beside, [](const LooseFacet* facet) { return static_cast<bool>(facet->plane); });
    if (beside.empty()) continue;
    const Point& from = corners[segment[0]].point();
    const Point& to = corners[segment[1]].point();
    for (const Graze& graze : edges_grazing(complex, from.position(), to.position())) {
      const Point anchor = graze_anchor(complex, graze, from, to, laid);
      if (!anchor) continue;
      for (LooseFacet* facet : beside) facet->anchors.push_back(anchor);
    }
  }
}

/// More than three planes rarely meet in a point. Such corners stay put, and their facets adapt.
void freeze_crowded(std::vector<LooseCorner>& corners, const std::vector<LooseFacet*>& facets) {
  std::vector<int> valence(corners.size());
  for (const LooseFacet* facet : facets) {
    for (const std::uint32_t corner : facet->corners) {
      if (++valence[corner] > 3) corners[corner].freeze();
    }
  }
}

/// A facet with many corners is the hardest to fit later, so it goes first.
std::vector<LooseFacet*> fitting_order(std::vector<LooseFacet>& facets) {
  std::vector<LooseFacet*> order;
  for (LooseFacet& facet : facets) {
    if (facet.normal != Vec3{}) order.push_back(&facet);
  }
  std::stable_sort(order.begin(), order.end(),
                   [](auto* a, auto* b) { return a->corners.size() > b->corners.size(); });
  return order;
}

}  // namespace

void weld(const Complex& complex, std::vector<LooseCorner>& corners,
          std::vector<LooseFacet>& facets) {
  std::vector<LooseFacet*> order = fitting_order(facets);
  const std::vector<CornerContact> contacts = weld_to_vertices(complex, corners);
  for (LooseFacet* facet : order) lay_flush(complex, *facet, corners);
  for (std::size_t i = 0; i < corners.size(); ++i) {
    for (const Plane& plane : contacts[i].planes) corners[i].hold_to(plane);
  }
  for (LooseFacet* facet : order) {
    if (!facet->plane) facet->anchors = vertices_near(complex, facet->normal, facet->positions);
  }
  anchor_grazes(complex, corners, order);
}

void settle_all(const PlaneTable& planes, std::vector<LooseCorner>& corners,
                std::vector<LooseFacet>& facets) {
  const std::vector<LooseFacet*> all = fitting_order(facets);
  const auto settle_each = [&](const std::vector<LooseFacet*>& some) {
    for (LooseFacet* facet : some) {
      if (!facet->plane)
        settle(*facet, corners, planes.find(facet->normal, facet->positions).plane);
    }
  };
  std::vector<LooseFacet*> some = all;
  std::erase_if(some, [](const LooseFacet* facet) { return facet->anchors.empty(); });
  settle_each(some);
  // A true plane beside a fillet should stay flat, and the fillet's facets bend.
  some = all;
  std::erase_if(some, [](const LooseFacet* facet) { return facet->curved; });
  freeze_crowded(corners, some);
  settle_each(some);
  if (some.size() == all.size()) return;
  freeze_crowded(corners, all);
  settle_each(all);
}

}  // namespace kumiki
