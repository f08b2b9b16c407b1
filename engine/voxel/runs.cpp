#include "voxel/runs.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "geometry/error.h"

namespace kumiki::voxel {
namespace {

constexpr unsigned kPlaceBits = 13;
static_assert(kMaxExtent < 1 << kPlaceBits);

/// Calls `visit(begin, end, air)` for the stretches of surface voxels in a row, where `air` has a
/// bit for each open side. Buried stretches cost nothing, however long.
template <class Visit>
void for_each_stretch(const Runs& runs, int y, int z, const Visit& visit) {
  const std::span<const Run> row = runs.row(y, z);
  if (row.empty()) return;
  std::array around{runs.row(y - 1, z), runs.row(y + 1, z), runs.row(y, z - 1), runs.row(y, z + 1)};
  for (const Run& run : row) {
    for (int x = run.begin, end = 0; x < run.end; x = end) {
      unsigned air = (x == run.begin ? 1 << kLeft : 0) | (x == run.end - 1 ? 1 << kRight : 0);
      end = air != 0 ? x + 1 : run.end - 1;
      for (unsigned i = 0; i < around.size(); ++i) {
        std::span<const Run>& rest = around[i];
        while (!rest.empty() && rest[0].end <= x) rest = rest.subspan(1);
        const bool solid = !rest.empty() && rest[0].begin <= x;
        if (!solid) air |= 4U << i;
        if (!rest.empty()) end = std::min(end, solid ? rest[0].end : rest[0].begin);
      }
      if (air != 0) visit(x, end, air);
    }
  }
}

}  // namespace

Network surface_of(const Runs& runs) {
  std::size_t count = 0;
  for_each_row(runs.bounds, [&](int y, int z) {
    for_each_stretch(runs, y, z, [&](int begin, int end, unsigned) { count += end - begin; });
    require_surface(count);
  });
  Rows<Voxel> rows(runs.bounds);
  rows.items.reserve(count);
  for_each_row(runs.bounds, [&](int y, int z) {
    for_each_stretch(runs, y, z, [&](int begin, int end, unsigned air) {
      for (Voxel voxel = Voxel::loose(begin, air); voxel.x < end; ++voxel.x) {
        rows.items.push_back(voxel);
      }
    });
    rows.end_row();
  });
  return Network(std::move(rows));
}

Runs runs_of(const Network& network) {
  Runs runs(network.bounds());
  for_each_row(runs.bounds, [&](int y, int z) {
    int begin = 0;
    for (const Voxel& voxel : network.row(y, z)) {
      if (voxel.open(kLeft)) begin = voxel.x;
      if (voxel.open(kRight)) runs.items.push_back({begin, voxel.x + 1});
    }
    runs.end_row();
  });
  return runs;
}

void Crossings::add(double x, int y, int z, bool entering) {
  require_surface(++count_ / 2);
  const double inside = std::fmin(std::fmax(x, bounds_.low[0]), bounds_.high[0]);
  const std::uint32_t place = static_cast<int>(std::ceil(inside)) - bounds_.low[0];
  const std::uint32_t row = y - bounds_.low[1];
  layers_[z - bounds_.low[2]].push_back((row << kPlaceBits | place) << 1 | (entering ? 1 : 0));
}

Runs Crossings::enclosed(Fill fill) && {
  Runs runs(bounds_);
  for (std::vector<std::uint32_t>& stored : layers_) {
    std::vector<std::uint32_t> layer = std::move(stored);
    std::sort(layer.begin(), layer.end());
    auto next = layer.begin();
    for (int row = 0; row < bounds_.size(1); ++row) {
      int winding = 0;
      while (next != layer.end() && static_cast<int>(*next >> (kPlaceBits + 1)) == row) {
        const std::uint32_t place = *next >> 1;
        const bool was_inside = winding != 0;
        for (; next != layer.end() && *next >> 1 == place; ++next) winding += *next % 2 ? 1 : -1;
        if (fill == Fill::even_odd) winding %= 2;
        const int x = bounds_.low[0] + static_cast<int>(place % (1U << kPlaceBits));
        if (was_inside) {
          runs.items.back().end = x;
        } else if (winding != 0) {
          runs.items.push_back({x, x});
        }
      }
      ensure(winding == 0, "a row leaves a closed surface as often as it enters");
      runs.end_row();
    }
  }
  return runs;
}

}  // namespace kumiki::voxel
