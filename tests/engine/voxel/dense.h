#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <random>
#include <vector>

#include "voxel/runs.h"

namespace kumiki::voxel {

/// The reference: a plain grid with a value for every cell.
class Dense {
 public:
  Dense(const Bounds& bounds, const std::function<bool(const Cell&)>& solid) : bounds_(bounds) {
    for_each_cell([&](const Cell& cell) { cells_.push_back(solid(cell) ? 1 : 0); });
  }

  [[nodiscard]] bool operator[](const Cell& cell) const {
    int index = 0;
    for (int axis = 2; axis >= 0; --axis) {
      if (cell[axis] < bounds_.low[axis] || cell[axis] >= bounds_.high[axis]) return false;
      index = index * bounds_.size(axis) + cell[axis] - bounds_.low[axis];
    }
    return cells_[index] != 0;
  }

  [[nodiscard]] bool on_surface(const Cell& cell) const {
    if (!(*this)[cell]) return false;
    for (int side = 0; side < kSides; ++side) {
      if (!(*this)[beside(cell, side)]) return true;
    }
    return false;
  }

  template <class Visit>
  void for_each_cell(const Visit& visit) const {
    for_each_row(bounds_, [&](int y, int z) {
      for (int x = bounds_.low[0]; x < bounds_.high[0]; ++x) visit(Cell{x, y, z});
    });
  }

  [[nodiscard]] Network network() const {
    Runs runs(bounds_);
    for_each_cell([&](const Cell& cell) {
      if ((*this)[cell]) {
        if (!(*this)[beside(cell, kLeft)]) runs.items.push_back({cell[0], cell[0]});
        ++runs.items.back().end;
      }
      if (cell[0] + 1 == bounds_.high[0]) runs.end_row();
    });
    return surface_of(runs);
  }

 private:
  Bounds bounds_;
  std::vector<char> cells_;
};

inline Bounds cube(int low, int high) { return {{low, low, low}, {high, high, high}}; }

inline Dense block(const Bounds& bounds) {
  return {bounds, [](const Cell&) { return true; }};
}

/// Whether the network holds just the reference's surface voxels, and every link leads where the
/// reference says. Then it is closed, too.
inline testing::AssertionResult agrees(const Network& network, const Dense& reference) {
  std::size_t surface = 0;
  std::uint64_t volume = 0;
  reference.for_each_cell([&](const Cell& cell) {
    surface += reference.on_surface(cell) ? 1 : 0;
    volume += reference[cell] ? 1 : 0;
  });
  if (network.voxels().size() != surface || network.volume() != volume) {
    return testing::AssertionFailure()
           << network.voxels().size() << " surface voxels and " << network.volume()
           << " in all, where the reference has " << surface << " and " << volume;
  }
  int faults = 0;
  network.for_each([&](const Voxel& voxel, const Cell& cell) {
    if (!reference.on_surface(cell)) ++faults;
    for (int side = 0; side < kSides; ++side) {
      const Cell next = beside(cell, side);
      const Link link = voxel.links[side];
      const std::span<const Voxel> row = network.row(next[1], next[2]);
      const bool right = reference.on_surface(next) ? link < row.size() && row[link].x == next[0]
                                                    : link == (reference[next] ? kBuried : kAir);
      if (!right) ++faults;
    }
  });
  if (faults == 0) return testing::AssertionSuccess();
  return testing::AssertionFailure() << faults << " wrong voxels and links";
}

/// Seeded values that are the same with every standard library.
class Dice {
 public:
  explicit Dice(unsigned seed) : engine_(seed) {}

  int below(int count) { return static_cast<int>(engine_() % count); }
  double between(double low, double high) { return low + (high - low) * engine_() / 0x1p32; }
  Vec3 vector(double low, double high) {
    return {between(low, high), between(low, high), between(low, high)};
  }

  /// Balls, blocks and noise, added and cut out within the cells from -8 to 8. The blocks' faces
  /// are on few planes, so they often touch.
  Dense solid() {
    Dense result(cube(-8, 8), [](const Cell&) { return false; });
    for (int step = 0, steps = 1 + below(5); step < steps; ++step) {
      const int kind = below(7);
      const Vec3 centre = vector(-4, 4);
      const double radius = between(1, 7);
      const Cell low{below(4) * 3 - 8, below(4) * 3 - 8, below(4) * 3 - 8};
      const Dense box = block(
          {low, {low[0] + 3 + below(4) * 3, low[1] + 3 + below(4) * 3, low[2] + 1 + below(12)}});
      const bool adding = step == 0 || below(2) == 0;
      result = Dense(cube(-8, 8), [&](const Cell& cell) {
        const bool in_ball = length(centre_of(cell) - centre) < radius;
        const bool hit = kind < 3 ? box[cell] : in_ball && (kind < 6 || below(2) == 0);
        return hit ? adding : result[cell];
      });
    }
    return result;
  }

 private:
  std::mt19937 engine_;
};

}  // namespace kumiki::voxel
