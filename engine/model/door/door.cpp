#include "model/door/door.h"

#include <algorithm>
#include <utility>

#include "model/door/conform.h"
#include "model/door/misses.h"
#include "model/door/self_contact.h"
#include "model/door/snap.h"
#include "model/door/weld.h"

namespace kumiki {
namespace {

/// A larger shape is taken not to touch itself: finding out would cost a second merge.
constexpr std::size_t kMostFacetsToCut = 5000;

LooseFacet loosened(const Polyhedron& shape, const Facet& facet,
                    const std::vector<std::uint32_t>& index, const std::vector<Point>& corners) {
  std::vector<Segment> segments;
  std::vector<std::uint32_t> used;
  for (const auto& loop : facet.loops) {
    for (std::size_t i = 0; i < loop.size(); ++i) {
      const Segment segment{index[loop[i]], index[loop[(i + 1) % loop.size()]]};
      if (segment[0] == segment[1]) continue;
      segments.push_back(segment);
      used.push_back(segment[0]);
    }
  }
  LooseFacet loose(std::move(segments), std::move(used), corners,
                   shape.fill != Polyhedron::Fill::positive);
  loose.curved = shape.surfaces[facet.surface].curved() || shape.surfaces[facet.surface].smooth;
  return loose;
}

std::vector<Segment> edges_of(const Polyhedron& shape, const std::vector<std::uint32_t>& index,
                              const std::vector<LooseFacet>& facets) {
  std::vector<Segment> edges;
  for (const auto& [from, to] : shape.wires) edges.push_back(undirected({index[from], index[to]}));
  for (const LooseFacet& facet : facets) {
    for (const Segment& segment : facet.segments) edges.push_back(undirected(segment));
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return edges;
}

/// With `onto`, the shape is first welded to that complex.
Draft draft_of(const Polyhedron& shape, SnappedCorners snapped, const PlaneTable& planes,
               const Complex* onto) {
  auto& [corners, index] = snapped;
  Draft draft;
  for (const LooseCorner& corner : corners) draft.corners.push_back(corner.point());
  draft.facets.reserve(shape.facets.size());
  for (const Facet& facet : shape.facets)
    draft.facets.push_back(loosened(shape, facet, index, draft.corners));
  if (onto != nullptr) weld(*onto, corners, draft.facets);
  settle_all(planes, corners, draft.facets);
  for (std::size_t i = 0; i < corners.size(); ++i) draft.corners[i] = corners[i].point();
  draft.edges = edges_of(shape, index, draft.facets);
  return draft;
}

bool all_flat(const Draft& draft) {
  return std::all_of(draft.facets.begin(), draft.facets.end(),
                     [](const LooseFacet& facet) { return static_cast<bool>(facet.plane); });
}

/// Whether the corners are the same in both, but for a shift.
bool congruent(const CoordinateTable::Lease& a, const CoordinateTable::Lease& b) {
  for (std::size_t i = 0; i < a.corners.size(); ++i) {
    for (int axis = 0; axis < 3; ++axis) {
      if (std::abs(a.corners[i][axis] - a.corners[0][axis]) !=
          std::abs(b.corners[i][axis] - b.corners[0][axis]))
        return false;
    }
  }
  return true;
}

/// The shape with its contacts with itself intact, if it has any that the usual way would break:
/// by `strained` contacts with the model, or by the coordinates that it has taken over in `lease`.
std::optional<ExactShape> fitted_in_pieces(const Complex& complex, const Polyhedron& shape,
                                           const Affine& placement,
                                           const CoordinateTable::Lease& lease, bool strained) {
  if (!shape.free_form || shape.facets.size() > kMostFacetsToCut) return {};
  CoordinateTable table = CoordinateTable::solitary();
  CoordinateTable::Lease own = table.open(placement);
  SnappedCorners snapped = snap_corners(own, shape, placement);
  if (!strained && congruent(own, lease)) return {};
  const ExactShape alone = finish({}, draft_of(shape, std::move(snapped), {}, nullptr));
  return conform_pieces(complex, alone, shape.fill != Polyhedron::Fill::positive);
}

/// Changes the shape no more than its contacts need: not at all, by welding, or by conforming.
ExactShape fitted(const Complex& complex, const Polyhedron& shape, const Affine& placement,
                  CoordinateTable::Lease& lease, const PlaneTable& planes) {
  Draft draft = draft_of(shape, snap_corners(lease, shape, placement), planes, nullptr);
  const bool alone = complex.vertices.size() == 0;
  bool met = alone || meets_all(complex, draft);
  const bool strained = !alone && !(met && all_flat(draft));
  if (auto pieces = fitted_in_pieces(complex, shape, placement, lease, strained))
    return std::move(*pieces);
  if (!met) {
    // The lease holds these coordinates by now, so the corners come out as before.
    draft = draft_of(shape, snap_corners(lease, shape, placement), planes, &complex);
    met = meets_all(complex, draft);
  }
  if (strained && !(met && all_flat(draft))) {
    if (std::optional<ExactShape> conformed = conform(complex, draft)) return std::move(*conformed);
  }
  return finish(complex, std::move(draft));
}

}  // namespace

ExactShape Door::admit(const Complex& complex, Primitive primitive, const Polyhedron& shape,
                       const Affine& placement) {
  Guest& guest = guests_[primitive] = {coordinates_.open(placement), {}};
  ExactShape exact = fitted(complex, shape, placement, guest.coordinates, planes_);
  std::vector<std::uint32_t> flats(shape.facets.size());
  std::vector<Vec3> positions;
  for (const ExactPolygon& polygon : exact.polygons) {
    if (flats[polygon.facet] != 0) continue;
    positions.clear();
    for (const auto& loop : shape.facets[polygon.facet].loops) {
      for (const std::uint32_t corner : loop)
        positions.push_back(placement.point(shape.corners[corner]));
    }
    // A sliver of a bent facet may stand at any angle.
    if (!lies_near(polygon.plane, positions)) continue;
    guest.planes.push_back(planes_.add(polygon.plane, positions));
    flats[polygon.facet] = guest.planes.back()->second.id;
  }
  for (ExactPolygon& polygon : exact.polygons) polygon.flat = flats[polygon.facet];
  return exact;
}

void Door::forget(Primitive primitive) {
  const auto guest = guests_.find(primitive);
  if (guest == guests_.end()) return;
  coordinates_.close(guest->second.coordinates);
  for (const PlaneTable::Entry entry : guest->second.planes) planes_.erase(entry);
  guests_.erase(guest);
}

}  // namespace kumiki
