#include "voxel/network.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace kumiki::voxel {
namespace {

std::span<Voxel> editable_row(Rows<Voxel>& rows, int y, int z) {
  const std::span<const Voxel> row = std::as_const(rows).row(y, z);
  return {const_cast<Voxel*>(row.data()), row.size()};
}

/// Where a link led to a voxel that is gone from the surface, that voxel is buried now.
void unlink(Link& link) { link = std::max(link, kBuried); }

void link_along(std::span<Voxel> row) {
  for (std::size_t i = 0; i < row.size(); ++i) {
    unlink(row[i].links[kLeft]);
    unlink(row[i].links[kRight]);
    if (i == 0 || row[i - 1].x + 1 != row[i].x) continue;
    row[i - 1].links[kRight] = i;
    row[i].links[kLeft] = i - 1;
  }
}

/// `far` is the row on that side of `near`.
void link_across(std::span<Voxel> near, std::span<Voxel> far, int side) {
  for (Voxel& voxel : far) unlink(voxel.links[opposite(side)]);
  std::size_t j = 0;
  for (std::size_t i = 0; i < near.size(); ++i) {
    unlink(near[i].links[side]);
    while (j < far.size() && far[j].x < near[i].x) ++j;
    if (j == far.size() || far[j].x != near[i].x) continue;
    near[i].links[side] = j;
    far[j].links[opposite(side)] = i;
  }
}

void link(Rows<Voxel>& rows, const std::vector<bool>& linked) {
  const auto holds = [&](int y, int z) { return !linked.empty() && linked[rows.row_number(y, z)]; };
  for_each_row(rows.bounds, [&](int y, int z) {
    const std::span<Voxel> row = editable_row(rows, y, z);
    if (row.empty()) return;
    const bool sound = holds(y, z);
    if (!sound) link_along(row);
    for (const int side : {3, 5}) {
      const Cell next = beside({0, y, z}, side);
      if (!rows.has_row(next[1], next[2]) || (sound && holds(next[1], next[2]))) continue;
      link_across(row, editable_row(rows, next[1], next[2]), side);
    }
  });
}

void tighten(Rows<Voxel>& rows) {
  Bounds tight{rows.bounds.high, rows.bounds.low};
  for_each_row(rows.bounds, [&](int y, int z) {
    const std::span<const Voxel> row = rows.row(y, z);
    if (row.empty()) return;
    tight.low = {std::min(tight.low[0], row.front().x), std::min(tight.low[1], y),
                 std::min(tight.low[2], z)};
    tight.high = {std::max(tight.high[0], row.back().x + 1), std::max(tight.high[1], y + 1), z + 1};
  });
  if (rows.items.empty()) tight = {};
  if (tight == rows.bounds) return;
  Rows<Voxel> kept(tight);
  for_each_row(
      tight, [&](int y, int z) { kept.starts.push_back(rows.starts[rows.row_number(y, z) + 1]); });
  kept.items = std::move(rows.items);
  rows = std::move(kept);
}

}  // namespace

Network::Network(Rows<Voxel> rows, const std::vector<bool>& linked) : rows_(std::move(rows)) {
  link(rows_, linked);
  tighten(rows_);
  if (rows_.items.capacity() / 2 > rows_.items.size()) rows_.items.shrink_to_fit();
}

std::uint64_t Network::volume() const {
  std::int64_t cells = 0;
  for (const Voxel& voxel : voxels()) {
    if (voxel.open(kLeft)) cells -= voxel.x;
    if (voxel.open(kRight)) cells += voxel.x + 1;
  }
  return cells;
}

std::size_t Network::area() const {
  std::size_t sides = 0;
  for (const Voxel& voxel : voxels()) sides += std::popcount(voxel.air());
  return sides;
}

std::size_t Network::bytes() const {
  return voxels().capacity() * sizeof(Voxel) + rows_.starts.capacity() * sizeof(std::uint32_t);
}

Network Network::shifted(const Cell& by) const {
  if (voxels().empty()) return {};
  Network copy = *this;
  for (int axis = 0; axis < 3; ++axis) {
    copy.rows_.bounds.low[axis] += by[axis];
    copy.rows_.bounds.high[axis] += by[axis];
  }
  for (Voxel& voxel : copy.rows_.items) voxel.x += by[0];
  return copy;
}

}  // namespace kumiki::voxel
