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
  std::vector<LooseCorner> corners = std::move(snapped.corners);
  const std::vector<std::uint32_t>& index = snapped.index;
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

/// Each weld in a chain multiplies the width of the numbers, where conforming only adds to it.
bool is_wide(const Draft& draft) {
  constexpr unsigned kWidestWeld = 600;  // In bits.
  return std::any_of(draft.corners.begin(), draft.corners.end(),
                     [](const Point& corner) { return corner.wider_than(kWidestWeld); });
}

/// Whether the model's coordinates and the primitive's own are round in the same places.
bool starts_round(const Affine& placement) {
  const Vec3& origin = placement.shift;
  const auto round = [&](int axis) {
    return round_to_grid(origin[axis], max_norm(origin)) % kRoundStep == 0;
  };
  return max_norm(origin) <= kMaxCoordinate && round(0) && round(1) && round(2);
}

/// Nothing, unless the shape touches itself. It takes over no coordinates of the model, since they
/// could part it from itself.
std::optional<ExactShape> fitted_in_pieces(const Complex& complex, const Polyhedron& shape,
                                           const Affine& placement) {
  if (!shape.may_touch_itself || shape.facets.size() > kMostFacetsToCut) return {};
  CoordinateTable table = CoordinateTable::solitary();
  CoordinateTable::Lease lease = table.open(placement);
  Draft draft = draft_of(shape, snap_corners(lease, shape, placement), {}, nullptr);
  return conform_pieces(complex, finish({}, std::move(draft)),
                        shape.fill != Polyhedron::Fill::positive);
}

/// Changes the shape no more than its contacts need: not at all, by welding, or by conforming.
ExactShape fitted(const Complex& complex, const Polyhedron& shape, const Affine& placement,
                  CoordinateTable::Lease& lease, const PlaneTable& planes) {
  SnappedCorners snapped = snap_corners(lease, shape, placement);
  const bool first = complex.vertices.size() == 0;
  if (!first || !starts_round(placement)) {
    if (auto pieces = fitted_in_pieces(complex, shape, placement)) return std::move(*pieces);
  }
  if (first) return finish(complex, draft_of(shape, std::move(snapped), planes, nullptr));
  Draft draft = draft_of(shape, snapped, planes, nullptr);
  bool met = meets_all(complex, draft);
  if (!met) {
    Draft welded = draft_of(shape, std::move(snapped), planes, &complex);
    if (is_wide(welded)) {
      if (auto conformed = conform(complex, draft)) return std::move(*conformed);
    }
    draft = std::move(welded);
    met = meets_all(complex, draft);
  }
  if (!met || !all_flat(draft)) {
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
