#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "voxel/rows.h"

namespace kumiki::voxel {

/// The six sides of a voxel are -X, +X, -Y, +Y, -Z and +Z, in this order.
constexpr int kSides = 6;
constexpr int kLeft = 0;
constexpr int kRight = 1;

constexpr int opposite(int side) { return side ^ 1; }
constexpr int axis_of(int side) { return side / 2; }
constexpr int step_of(int side) { return side % 2 * 2 - 1; }

inline Cell beside(Cell cell, int side) {
  cell[axis_of(side)] += step_of(side);
  return cell;
}

/// A neighbouring surface voxel, by its place in its own row; or one of the two marks below. So a
/// link takes two bytes, and holds when rows are copied or moved.
using Link = std::uint16_t;
constexpr Link kAir = 0xffff;
/// The neighbour is solid, and not on the surface.
constexpr Link kBuried = 0xfffe;

/// A solid voxel with air on at least one side.
struct Voxel {
  int x = 0;
  std::array<Link, kSides> links{};

  /// One that is yet to be linked. `air` has a bit for each side.
  static Voxel loose(int x, unsigned air) {
    Voxel voxel{x};
    for (int side = 0; side < kSides; ++side) voxel.links[side] = kBuried | (air >> side & 1);
    return voxel;
  }

  [[nodiscard]] bool open(int side) const { return links[side] == kAir; }

  [[nodiscard]] unsigned air() const {
    unsigned bits = 0;
    for (int side = 0; side < kSides; ++side) bits |= static_cast<unsigned>(open(side)) << side;
    return bits;
  }

  bool operator==(const Voxel&) const = default;
};

/// The first voxel of a row at or after `x`, or the row's end.
inline const Voxel* first_from(std::span<const Voxel> row, int x) {
  const Voxel* first = row.data();
  for (std::size_t count = row.size(); count > 0;) {
    const std::size_t half = count / 2;
    const bool before = first[half].x < x;
    first += before ? half + 1 : 0;
    count = before ? count - half - 1 : half;
  }
  return first;
}

/// A solid as its surface voxels, each linked to its six neighbours. Rows ascend in x, and the
/// bounds are tight, so equal solids are equal in every byte.
class Network {
 public:
  Network() = default;

  /// Links the voxels, whose sides toward air must be marked. If `linked` is given, it tells for
  /// each row whether its links hold already, toward all rows of which it says the same.
  explicit Network(Rows<Voxel> rows, const std::vector<bool>& linked = {});

  [[nodiscard]] const Bounds& bounds() const { return rows_.bounds; }
  [[nodiscard]] const std::vector<Voxel>& voxels() const { return rows_.items; }
  [[nodiscard]] std::span<const Voxel> row(int y, int z) const { return rows_.row(y, z); }

  /// Whether a cell is solid, on the surface or below it.
  [[nodiscard]] bool contains(const Cell& cell) const {
    const std::span<const Voxel> voxels = row(cell[1], cell[2]);
    const Voxel* next = first_from(voxels, cell[0]);
    return next != voxels.data() + voxels.size() && (next->x == cell[0] || !next->open(kLeft));
  }

  /// The number of solid cells.
  [[nodiscard]] std::uint64_t volume() const;

  /// The number of sides that face air.
  [[nodiscard]] std::size_t area() const;

  [[nodiscard]] std::size_t bytes() const;

  [[nodiscard]] Network shifted(const Cell& by) const;

  /// Calls `visit(voxel, cell)` in the order of storage.
  template <class Visit>
  void for_each(const Visit& visit) const {
    for_each_row(bounds(), [&](int y, int z) {
      for (const Voxel& voxel : row(y, z)) visit(voxel, Cell{voxel.x, y, z});
    });
  }

  /// The same, for the voxels within some bounds.
  template <class Visit>
  void for_each_in(const Bounds& part, const Visit& visit) const {
    for_each_row(overlap(part, bounds()), [&](int y, int z) {
      const std::span<const Voxel> voxels = row(y, z);
      const Voxel* end = first_from(voxels, part.high[0]);
      for (const Voxel* at = first_from(voxels, part.low[0]); at != end; ++at) {
        visit(*at, Cell{at->x, y, z});
      }
    });
  }

  bool operator==(const Network& other) const {
    return bounds() == other.bounds() && rows_.starts == other.rows_.starts &&
           voxels() == other.voxels();
  }

 private:
  Rows<Voxel> rows_;
};

}  // namespace kumiki::voxel
