#include "model/door/snap.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"

namespace kumiki {
namespace {

double radius_of(const Vec3& corner) { return std::hypot(corner.x, corner.y); }

bool has_sloping_facets(const Polyhedron& shape) {
  return std::any_of(shape.surfaces.begin(), shape.surfaces.end(), [](const Surface& surface) {
    return surface.curved() && surface.kind != Surface::Kind::cylinder;
  });
}

/// Rounding each corner of a cone, sphere or torus by itself would bend the facets. So only the
/// widest circle is rounded, and the others are exact scaled copies of it: then each facet is flat,
/// and those of a cone meet in one apex.
class Lathe {
 public:
  Lathe(CoordinateTable::Lease& lease, const Polyhedron& shape, const Affine& placement)
      : lease_(lease),
        placement_(placement),
        widest_(*std::max_element(shape.corners.begin(), shape.corners.end(),
                                  [](auto& a, auto& b) { return radius_of(a) < radius_of(b); })),
        centre_(snap({0, 0, widest_.z})) {}

  /// Replaces the planes of a corner that was rounded by itself.
  void refine(const Vec3& corner, std::array<Plane, 3>& planes) {
    const GridValue part = intern(radius_of(corner));
    const GridValue whole = intern(radius_of(widest_));
    if (part == 0) return;
    const double scale = radius_of(widest_) / radius_of(corner);
    const auto rim = snap({corner.x * scale, corner.y * scale, widest_.z});
    const auto hub = snap({0, 0, corner.z});
    for (int axis = 0; axis < 2; ++axis) {
      const Plane plane = shifted(hub[axis], centre_[axis], rim[axis], part, whole);
      if (!coplanar(plane, planes[axis])) planes[axis] = plane;
    }
  }

 private:
  std::array<Plane, 3> snap(const Vec3& local) {
    return CoordinateTable::snap(lease_, placement_.point(local));
  }

  /// One number for all corners of a circle, whose radii differ by noise.
  GridValue intern(double radius) {
    const GridValue value = round_to_grid(radius, radius);
    const auto near = radii_.lower_bound(value - kSnapReach);
    return near != radii_.end() && *near <= value + kSnapReach ? *near
                                                               : *radii_.insert(value).first;
  }

  CoordinateTable::Lease& lease_;
  const Affine& placement_;
  Vec3 widest_;
  std::array<Plane, 3> centre_;
  std::set<GridValue> radii_{0};
};

/// A lathe rounds radii before they are placed, so it needs a placement of moderate scale.
bool suits_lathe(const Polyhedron& shape, const Affine& placement) {
  const double stretch = std::max(length(placement.columns[0]), length(placement.columns[1]));
  return shape.revolved && has_sloping_facets(shape) && stretch < 1e3 &&
         std::all_of(shape.corners.begin(), shape.corners.end(), [&](const Vec3& corner) {
           return radius_of(corner) * std::max(1.0, stretch) < 4 * kMaxCoordinate;
         });
}

}  // namespace

SnappedCorners snap_corners(CoordinateTable::Lease& lease, const Polyhedron& shape,
                            const Affine& placement) {
  std::optional<Lathe> lathe;
  if (suits_lathe(shape, placement)) lathe.emplace(lease, shape, placement);
  SnappedCorners result;
  std::map<std::array<GridValue, 3>, std::uint32_t> known;
  for (const Vec3& corner : shape.corners) {
    auto planes = CoordinateTable::snap(lease, placement.point(corner));
    const auto [entry, added] = known.try_emplace(lease.corners.back(), result.corners.size());
    result.index.push_back(entry->second);
    if (!added) continue;
    if (lathe) lathe->refine(corner, planes);
    result.corners.emplace_back(planes);
  }
  return result;
}

}  // namespace kumiki
