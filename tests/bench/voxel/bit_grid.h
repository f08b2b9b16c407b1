#pragma once

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "model/step.h"
#include "voxel/runs.h"

namespace kumiki::voxel {

/// The side of the paper's space, in cells.
constexpr int kSpace = 512;
constexpr Bounds kWholeSpace{{}, {kSpace, kSpace, kSpace}};

/// Precondition: no coordinate is below -4096.
inline Cell nearest_cell(const Vec3& point) {
  const auto nearest = [](double x) { return static_cast<int>(x + 4096.5) - 4096; };
  return {nearest(point.x), nearest(point.y), nearest(point.z)};
}

/// A peer with one bit for each cell. It stores whole rows of the space, but only those that the
/// solid's bounds meet.
class BitGrid {
 public:
  /// Without a solid cell.
  explicit BitGrid(const Bounds& bounds);
  explicit BitGrid(const Network& solid);

  [[nodiscard]] const Bounds& bounds() const { return bounds_; }
  [[nodiscard]] std::size_t bytes() const { return words_.size() * sizeof(Word); }

  [[nodiscard]] bool operator[](const Cell& cell) const {
    const auto x = static_cast<unsigned>(cell[0]);
    return x < kSpace && (row(cell[1], cell[2])[x / 64] >> x % 64 & 1) != 0;
  }

  void fill(const Run& run, int y, int z);

  /// A word at a time.
  [[nodiscard]] BitGrid combined(Operator op, const BitGrid& other) const;

  /// A shift moves words. Any other map samples each cell that comes from within the bounds.
  [[nodiscard]] BitGrid transformed(const Affine& map) const;

  [[nodiscard]] bool same_cells(const BitGrid& other) const;

 private:
  using Word = std::uint64_t;
  static constexpr int kRowWords = kSpace / 64;

  [[nodiscard]] int start_of(int y, int z) const {
    return ((z - bounds_.low[2]) * bounds_.size(1) + y - bounds_.low[1]) * kRowWords;
  }

  /// Zeros outside the bounds.
  [[nodiscard]] const Word* row(int y, int z) const {
    static constexpr std::array<Word, kRowWords> kZeros{};
    const bool stored =
        y >= bounds_.low[1] && y < bounds_.high[1] && z >= bounds_.low[2] && z < bounds_.high[2];
    return stored ? &words_[start_of(y, z)] : kZeros.data();
  }

  void shift_row(const Word* from, int by, int y, int z);
  void sample_row(const BitGrid& source, const Affine& back, int y, int z);

  Bounds bounds_;
  std::vector<Word> words_;
};

}  // namespace kumiki::voxel
