#include "model/door/door.h"

#include <algorithm>
#include <utility>

#include "model/door/bend.h"
#include "model/door/snap.h"
#include "model/door/weld.h"

namespace kumiki {
namespace {

std::vector<Segment> outline_of(const Facet& facet, const std::vector<std::uint32_t>& index) {
  std::vector<Segment> segments;
  for (const auto& loop : facet.loops) {
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const Segment segment{index[loop[i]], index[loop[(i + 1) % loop.size()]]};
      if (segment[0] != segment[1]) segments.push_back(segment);
    }
  }
  return segments;
}

ExactShape finish(const Complex& complex, const std::vector<LooseCorner>& corners,
                  std::vector<LooseFacet>& facets, std::vector<Segment> edges) {
  ExactShape shape;
  for (const LooseCorner& corner : corners) shape.corners.push_back(corner.point());
  for (std::uint32_t i = 0; i < facets.size(); ++i) {
    LooseFacet& facet = facets[i];
    edges.insert(edges.end(), facet.segments.begin(), facet.segments.end());
    if (facet.plane) {
      shape.polygons.push_back({facet.plane, std::move(facet.segments), i});
    } else if (!facet.segments.empty()) {
      for (ExactPolygon& triangle : bend(complex, facet, shape.corners)) {
        shape.polygons.emplace_back(std::move(triangle)).facet = i;
      }
    }
  }
  for (Segment& edge : edges) std::sort(edge.begin(), edge.end());
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  shape.edges = std::move(edges);
  return shape;
}

}  // namespace

ExactShape Door::admit(const Complex& complex, Primitive primitive, const Polyhedron& shape,
                       const Affine& placement) {
  Guest& guest = guests_[primitive] = {coordinates_.open(placement), {}};
  auto [corners, index] = snap_corners(guest.coordinates, shape, placement);
  std::vector<LooseFacet> facets;
  facets.reserve(shape.facets.size());
  for (const Facet& facet : shape.facets) facets.emplace_back(outline_of(facet, index), corners);
  std::vector<Segment> wires;
  wires.reserve(shape.wires.size());
  for (const auto& [from, to] : shape.wires) wires.push_back({index[from], index[to]});

  weld(complex, planes_, corners, facets);
  for (const LooseFacet& facet : facets) {
    if (facet.plane) guest.planes.push_back(planes_.add(facet.plane));
  }
  return finish(complex, corners, facets, std::move(wires));
}

void Door::forget(Primitive primitive) {
  const auto guest = guests_.find(primitive);
  if (guest == guests_.end()) return;
  coordinates_.close(guest->second.coordinates);
  for (const PlaneTable::Entry entry : guest->second.planes) planes_.erase(entry);
  guests_.erase(guest);
}

}  // namespace kumiki
