#pragma once

#include <cstdint>
#include <vector>

#include "voxel/network.h"

namespace kumiki::voxel {

/// The solid cells of a row from `begin` up to, but without, `end`.
struct Run {
  int begin = 0;
  int end = 0;
};

/// A solid on its way into or out of a network. A row's runs ascend, with air between them, so
/// there are no more of them than surface voxels.
using Runs = Rows<Run>;

/// Throws `limit-exceeded` before it stores a voxel.
Network surface_of(const Runs& runs);

Runs runs_of(const Network& network);

/// Gathers, in any order, the places where a closed surface crosses the rows of some bounds.
class Crossings {
 public:
  /// Which winding numbers make a cell solid.
  enum class Fill { non_zero, even_odd };

  explicit Crossings(const Bounds& bounds) : bounds_(bounds), layers_(bounds.size(2)) {}

  [[nodiscard]] const Bounds& bounds() const { return bounds_; }

  /// `x` is in lattice coordinates, and may lie outside the bounds. The row may not.
  void add(double x, int y, int z, bool entering);

  [[nodiscard]] Runs enclosed(Fill fill = Fill::non_zero) &&;

 private:
  Bounds bounds_;
  /// For each z: y, x and the sense, packed so that they sort.
  std::vector<std::vector<std::uint32_t>> layers_;
  std::size_t count_ = 0;
};

}  // namespace kumiki::voxel
