#pragma once

#include <algorithm>
#include <cmath>
#include <map>
#include <vector>

#include "geometry/plane.h"
#include "geometry/tolerance.h"

namespace kumiki {

/// Whether all positions lie within the weld distance of the plane.
inline bool lies_near(const Plane& plane, const std::vector<Vec3>& positions) {
  return std::all_of(positions.begin(), positions.end(), [&](const Vec3& position) {
    return std::abs(plane.distance(position)) <= kWeldDistance;
  });
}

/// The planes of all present facets. Facets far apart on one slope share a plane through it, so
/// that a later one can lie flush with both.
class PlaneTable {
 public:
  struct Flat {
    Plane plane;
    std::uint32_t id = 0;  ///< Shared by the planes that were meant to be one. See `Source::flat`.
  };
  using Entry = std::multimap<double, Flat>::iterator;

  /// Files the plane of a polygon with these corners.
  Entry add(const Plane& plane, const std::vector<Vec3>& corners) {
    const std::uint32_t known = find(plane.normal(), corners).id;
    return planes_.emplace(std::abs(plane.distance(kBeacon)),
                           Flat{plane, known != 0 ? known : ++last_id_});
  }
  void erase(Entry entry) { planes_.erase(entry); }

  /// A plane that a flat polygon lies near. It is unset if there is none.
  [[nodiscard]] Flat find(const Vec3& normal, const std::vector<Vec3>& corners) const {
    const double key = std::abs(dot(normal, kBeacon - corners.front()));
    for (auto entry = planes_.lower_bound(key - kWindow);
         entry != planes_.end() && entry->first <= key + kWindow; ++entry) {
      if (lies_near(entry->second.plane, corners)) return entry->second;
    }
    return {};
  }

 private:
  /// Planes are filed by their distance from this point, about which no model is symmetric.
  static constexpr Vec3 kBeacon{3.7182818, -6.1415926, 8.4142135};
  static constexpr double kWindow = 10 * kWeldDistance;

  std::multimap<double, Flat> planes_;
  std::uint32_t last_id_ = 0;
};

}  // namespace kumiki
