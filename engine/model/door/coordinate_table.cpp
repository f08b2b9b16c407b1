#include "model/door/coordinate_table.h"

#include <algorithm>
#include <cmath>

#include "geometry/predicates.h"
#include "geometry/tolerance.h"

namespace kumiki {

CoordinateTable CoordinateTable::solitary() {
  CoordinateTable table;
  table.solitary_ = true;
  return table;
}

CoordinateTable::Lease CoordinateTable::open(const Affine& placement) {
  const Vec3 x = normalized(placement.columns[0]);
  const Vec3 z = normalized(cross(x, normalized(placement.columns[1])));
  const Vec3& origin = placement.shift;
  return {{intern(x, origin), intern(normalized(cross(z, x)), origin), intern(z, origin)}, {}};
}

std::list<CoordinateTable::Direction>::iterator CoordinateTable::intern(Vec3 unit,
                                                                        const Vec3& origin) {
  for (int axis = 0; axis < 3; ++axis) {
    if (std::abs(unit[axis]) < kSnapAngle) unit[axis] = 0;
  }
  unit = normalized(unit);
  const auto known = std::find_if(directions_.begin(), directions_.end(), [&](const Direction& d) {
    return max_norm(cross(d.unit, unit)) < kSnapAngle;
  });
  if (known != directions_.end()) return known;
  for (int axis = 0; axis < 3; ++axis) {
    unit[axis] = std::ldexp(std::round(std::ldexp(unit[axis], 52)), -52);
  }
  const bool anchored = (sum_norm(unit) == 1 && !solitary_) || max_norm(origin) > kMaxCoordinate;
  return directions_.insert(known, {unit, anchored ? 0 : dot(unit, origin), {}});
}

std::map<GridValue, CoordinateTable::Coordinate>::iterator CoordinateTable::nearest(
    Direction& direction, GridValue value) {
  const auto none = direction.coordinates.end();
  const auto found = direction.coordinates.lower_bound(value - kSnapReach);
  if (found == none || found->first > value + kSnapReach) return none;
  const auto next = std::next(found);
  return next != none && next->first - value < value - found->first ? next : found;
}

std::array<Plane, 3> CoordinateTable::snap(Lease& lease, const Vec3& position) {
  std::array<Plane, 3> planes;
  std::array<GridValue, 3>& values = lease.corners.emplace_back();
  for (int axis = 0; axis < 3; ++axis) {
    auto& [unit, datum, coordinates] = *lease.frame[axis];
    const GridValue origin = std::llround(datum * kGridPerMillimetre);
    const GridValue value =
        origin + round_to_grid(dot(unit, position) - datum, max_norm(position) + std::abs(datum));
    auto found = nearest(*lease.frame[axis], value);
    if (found == coordinates.end()) found = coordinates.insert({value, {Plane(unit, value)}}).first;
    ++found->second.uses;
    values[axis] = found->first;
    // Round values keep exact the proportions by which a primitive touches itself.
    const bool keeps_own = !found->second.on_grid && (value - origin) % kRoundStep == 0;
    planes[axis] = keeps_own ? Plane(unit, value) : found->second.plane;
  }
  return planes;
}

std::array<Plane, 3> CoordinateTable::snap(Lease& lease, const Spoke& spoke) {
  std::array<Plane, 3> planes = snap(lease, spoke.hub);
  std::array<GridValue, 3> values = lease.corners.back();
  for (int axis = 0; axis < 3; ++axis) {
    Direction& direction = *lease.frame[axis];
    const GridValue part =
        std::llround(dot(direction.unit, spoke.heading) * static_cast<double>(spoke.steps));
    const __int128 product = static_cast<__int128>(spoke.radius) * part;
    const GridValue value = values[axis] + static_cast<GridValue>(product / spoke.steps);
    const bool on_grid =
        product % spoke.steps == 0 && direction.coordinates.at(values[axis]).on_grid;
    const auto own = [&] {
      return on_grid ? Plane(direction.unit, value)
                     : shifted(planes[axis], direction.unit, spoke.radius, part, spoke.steps);
    };
    auto found = nearest(direction, value);
    if (found == direction.coordinates.end()) {
      found = direction.coordinates.insert({value, {own(), on_grid}}).first;
      planes[axis] = found->second.plane;
    } else if (!spoke.rigid || product == 0 ||
               (on_grid && found->second.on_grid && found->first == value)) {
      planes[axis] = found->second.plane;
    } else {
      const Plane plane = own();
      planes[axis] = coplanar(plane, found->second.plane) ? found->second.plane : plane;
    }
    ++found->second.uses;
    values[axis] = found->first;
  }
  lease.corners.push_back(values);
  return planes;
}

void CoordinateTable::close(const Lease& lease) {
  for (int axis = 0; axis < 3 && !lease.corners.empty(); ++axis) {
    auto& coordinates = lease.frame[axis]->coordinates;
    for (const auto& corner : lease.corners) {
      const auto found = coordinates.find(corner[axis]);
      if (--found->second.uses == 0) coordinates.erase(found);
    }
    if (coordinates.empty()) directions_.erase(lease.frame[axis]);
  }
}

}  // namespace kumiki
