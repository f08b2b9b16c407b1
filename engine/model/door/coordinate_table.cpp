#include "model/door/coordinate_table.h"

#include <algorithm>
#include <cmath>

#include "geometry/tolerance.h"

namespace kumiki {
namespace {

/// A coordinate this near to a whole number of nanometres, in mm, is taken to be that number.
constexpr double kDecimalNoise = 1e-10;

GridValue round_to_grid(double value) {
  const GridValue nanometres = std::llround(value * 1e6);
  const GridValue decimal = nanometres * static_cast<GridValue>(kGridPerMillimetre / 1e6);
  return std::abs(millimetres(decimal) - value) < kDecimalNoise
             ? decimal
             : std::llround(value * kGridPerMillimetre);
}

}  // namespace

CoordinateTable::Lease CoordinateTable::open(const Affine& placement) {
  const Vec3 x = normalized(placement.columns[0]);
  const Vec3 z = normalized(cross(x, normalized(placement.columns[1])));
  return {{intern(x), intern(normalized(cross(z, x))), intern(z)}, {}};
}

std::list<CoordinateTable::Direction>::iterator CoordinateTable::intern(Vec3 unit) {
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
  return directions_.insert(known, {unit, {}});
}

std::array<Plane, 3> CoordinateTable::snap(Lease& lease, const Vec3& position) {
  const auto reach = static_cast<GridValue>(kSnapDistance * kGridPerMillimetre);
  std::array<Plane, 3> planes;
  std::array<GridValue, 3>& values = lease.corners.emplace_back();
  for (int axis = 0; axis < 3; ++axis) {
    auto& [unit, coordinates] = *lease.frame[axis];
    const GridValue value = round_to_grid(dot(unit, position));
    auto found = coordinates.lower_bound(value - reach);
    if (found == coordinates.end() || found->first > value + reach) {
      found = coordinates.insert(found, {value, {Plane(unit, value)}});
    } else if (const auto next = std::next(found);
               next != coordinates.end() && next->first - value < value - found->first) {
      found = next;
    }
    ++found->second.uses;
    values[axis] = found->first;
    planes[axis] = found->second.plane;
  }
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
