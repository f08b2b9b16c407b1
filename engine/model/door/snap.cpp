#include "model/door/snap.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <set>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

double radius_of(const Vec3& corner) { return std::hypot(corner.x, corner.y); }

bool has_sloping_facets(const Polyhedron& shape) {
  return std::any_of(shape.surfaces.begin(), shape.surfaces.end(), [](const Surface& surface) {
    return surface.curved() && surface.kind != Surface::Kind::cylinder;
  });
}

/// Headings are cut to this many steps, so that radii in hundredths of a millimetre give corners on
/// the grid. Past `kLargeRadius`, in mm, that would be too coarse, and the steps are finer.
constexpr auto kHeadingSteps = static_cast<GridValue>(kGridPerMillimetre / 100);
constexpr double kLargeRadius = 500;

/// Rounding each corner of a round shape by itself would bend sloping facets, and part the corners
/// of coaxial shapes from the planes through the axis that they share. So a corner is the exact
/// product of a rounded radius and a rounded heading.
class Lathe {
 public:
  Lathe(const Polyhedron& shape, const Affine& placement)
      : placement_(placement),
        scale_(std::max(length(placement.columns[0]), length(placement.columns[1]))),
        rigid_(has_sloping_facets(shape)) {
    for (const Vec3& corner : shape.corners)
      widest_ = std::max(widest_, radius_of(corner) * scale_);
  }

  /// A part turn can lie in range while its axis lies beyond the grid.
  [[nodiscard]] bool fits_grid() const { return widest_ < 4 * kMaxCoordinate; }

  CoordinateTable::Spoke spoke(const Vec3& corner) {
    return {placement_.point({0, 0, corner.z}),
            placement_.direction(normalized({corner.x, corner.y, 0})) / scale_,
            intern(radius_of(corner) * scale_), kHeadingSteps * (widest_ > kLargeRadius ? 1000 : 1),
            rigid_};
  }

 private:
  /// One number for all corners of a circle, whose radii differ by noise.
  GridValue intern(double radius) {
    const GridValue value = round_to_grid(radius, radius);
    const auto near = radii_.lower_bound(value - kSnapReach);
    return near != radii_.end() && *near <= value + kSnapReach ? *near
                                                               : *radii_.insert(value).first;
  }

  const Affine& placement_;
  double scale_;
  bool rigid_;
  double widest_ = 0;
  std::set<GridValue> radii_{0};
};

}  // namespace

SnappedCorners snap_corners(CoordinateTable::Lease& lease, const Polyhedron& shape,
                            const Affine& placement) {
  std::optional<Lathe> lathe;
  if (shape.revolved) lathe.emplace(shape, placement);
  const bool turned = lathe && lathe->fits_grid();
  SnappedCorners result;
  std::map<std::array<GridValue, 3>, std::uint32_t> known;
  for (const Vec3& corner : shape.corners) {
    const auto planes = turned ? CoordinateTable::snap(lease, lathe->spoke(corner))
                               : CoordinateTable::snap(lease, placement.point(corner));
    const auto [entry, added] = known.try_emplace(lease.corners.back(), result.corners.size());
    result.index.push_back(entry->second);
    if (added) result.corners.emplace_back(planes);
  }
  return result;
}

}  // namespace kumiki
