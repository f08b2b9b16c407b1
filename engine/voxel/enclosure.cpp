#include "voxel/enclosure.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "voxel/runs.h"

namespace kumiki::voxel {
namespace {

/// Both triangles at an edge get the same point from this, so no row slips between them.
Vec3 at_height(const Vec3& low, const Vec3& high, double z) {
  return low + (high - low) * ((z - low.z) / (high.z - low.z));
}

void cross_rows(const std::array<Vec3, 3>& corners, Crossings& crossings) {
  const Bounds& bounds = crossings.bounds();
  const auto [bottom, top] = std::minmax({corners[0].z, corners[1].z, corners[2].z});
  const double ceiling = std::min<double>(top, bounds.high[2]);
  for (double z = std::max<double>(std::ceil(bottom), bounds.low[2]); z < ceiling; ++z) {
    Vec3 rising;
    Vec3 falling;
    for (int i = 0; i < 3; ++i) {
      const Vec3& from = corners[i];
      const Vec3& to = corners[(i + 1) % 3];
      if (from.z <= z && z < to.z) rising = at_height(from, to, z);
      if (to.z <= z && z < from.z) falling = at_height(to, from, z);
    }
    const bool entering = rising.y < falling.y;
    const Vec3& near = entering ? rising : falling;
    const Vec3& far = entering ? falling : rising;
    const double end = std::min<double>(far.y, bounds.high[1]);
    for (double y = std::max<double>(std::ceil(near.y), bounds.low[1]); y < end; ++y) {
      const double x = near.x + (far.x - near.x) * ((y - near.y) / (far.y - near.y));
      crossings.add(x, static_cast<int>(y), static_cast<int>(z), entering);
    }
  }
}

Box box_of_shell(const Enclosure& solid, const Shell& shell, const Affine& map) {
  Box box;
  for (const Corners& corners : shell.triangles) {
    for (const std::uint32_t vertex : corners) box.include(map.point(solid.positions[vertex]));
  }
  return box;
}

void cross_rows(const Enclosure& solid, const Shell& shell, const Affine& map,
                Crossings& crossings) {
  const std::vector<Vec3>& at = solid.positions;
  for (const auto& [a, b, c] : shell.triangles) {
    cross_rows({map.point(at[a]), map.point(at[b]), map.point(at[c])}, crossings);
  }
}

/// A one-sided shell is filled by itself, and then counts as the surface of what it holds.
void cross_one_sided(const Enclosure& solid, const Shell& shell, const Affine& map,
                     Crossings& crossings) {
  Crossings own(cells_in(box_of_shell(solid, shell, map), &crossings.bounds()));
  cross_rows(solid, shell, map, own);
  const Runs runs = std::move(own).enclosed(Crossings::Fill::even_odd);
  const bool inward = shell.hollow == (map.determinant() < 0);
  for_each_row(runs.bounds, [&](int y, int z) {
    for (const Run& run : runs.row(y, z)) {
      crossings.add(run.begin, y, z, inward);
      crossings.add(run.end, y, z, !inward);
    }
  });
}

}  // namespace

Box box_of(const Enclosure& solid, const Affine& map) {
  Box box;
  for (const Shell& shell : solid.shells) box.include(box_of_shell(solid, shell, map));
  return box;
}

Network scan(const Enclosure& solid, const Affine& map, const Bounds* window) {
  Crossings crossings(cells_in(box_of(solid, map), window));
  for (const Shell& shell : solid.shells) {
    if (shell.one_sided) {
      cross_one_sided(solid, shell, map, crossings);
    } else {
      cross_rows(solid, shell, map, crossings);
    }
  }
  return surface_of(std::move(crossings).enclosed());
}

}  // namespace kumiki::voxel
