#include "bit_grid.h"

#include <algorithm>

namespace kumiki::voxel {

BitGrid::BitGrid(const Bounds& bounds)
    : bounds_(bounds),
      words_(static_cast<std::size_t>(bounds.size(1)) * bounds.size(2) * kRowWords) {}

BitGrid::BitGrid(const Network& solid) : BitGrid(solid.bounds()) {
  const Runs runs = runs_of(solid);
  for_each_row(bounds_, [&](int y, int z) {
    for (const Run& run : runs.row(y, z)) fill(run, y, z);
  });
}

void BitGrid::fill(const Run& run, int y, int z) {
  for (int x = run.begin; x < run.end;) {
    const int count = std::min(run.end - x, 64 - x % 64);
    words_[start_of(y, z) + x / 64] |= ~Word{} >> (64 - count) << x % 64;
    x += count;
  }
}

BitGrid BitGrid::combined(Operator op, const BitGrid& other) const {
  BitGrid result(op == Operator::add        ? hull(bounds_, other.bounds_)
                 : op == Operator::subtract ? bounds_
                                            : overlap(bounds_, other.bounds_));
  const auto apply = [&](auto join) {
    for_each_row(result.bounds_, [&](int y, int z) {
      const Word* one = row(y, z);
      std::transform(one, one + kRowWords, other.row(y, z), &result.words_[result.start_of(y, z)],
                     join);
    });
  };
  if (op == Operator::add) apply([](Word a, Word b) { return a | b; });
  if (op == Operator::subtract) apply([](Word a, Word b) { return a & ~b; });
  if (op == Operator::intersect) apply([](Word a, Word b) { return a & b; });
  return result;
}

void BitGrid::shift_row(const Word* from, int by, int y, int z) {
  const auto word = [&](int i) { return i >= 0 && i < kRowWords ? from[i] : 0; };
  const int bits = by & 63;
  for (int i = 0; i < kRowWords; ++i) {
    const int source = i - (by >> 6);
    const Word carried = bits == 0 ? 0 : word(source - 1) >> (64 - bits);
    words_[start_of(y, z) + i] = word(source) << bits | carried;
  }
}

void BitGrid::sample_row(const BitGrid& source, const Affine& back, int y, int z) {
  const Vec3 start = back.point(centre_of({0, y, z}));
  const Vec3& along = back.columns[0];
  double from = bounds_.low[0];
  double to = bounds_.high[0];
  for (int axis = 0; axis < 3; ++axis) {
    if (along[axis] == 0) continue;
    const double one = (source.bounds_.low[axis] - 0.5 - start[axis]) / along[axis];
    const double other = (source.bounds_.high[axis] - 0.5 - start[axis]) / along[axis];
    from = std::max(from, std::min(one, other));
    to = std::min(to, std::max(one, other));
  }
  if (from >= to) return;
  Word* words = &words_[start_of(y, z)];
  for (auto x = static_cast<unsigned>(std::ceil(from)); x < to; ++x) {
    words[x / 64] |= Word{source[nearest_cell(start + along * x)]} << x % 64;
  }
}

BitGrid BitGrid::transformed(const Affine& map) const {
  Box box;
  for (int corner = 0; corner < 8; ++corner) {
    Vec3 point;
    for (int axis = 0; axis < 3; ++axis) {
      point[axis] = (corner >> axis & 1 ? bounds_.high : bounds_.low)[axis] - 0.5;
    }
    box.include(map.point(point));
  }
  BitGrid result(cells_in(box, &kWholeSpace));
  const Affine back = inverse(map);
  const Cell by = nearest_cell(map.shift);
  const bool shifting = map.columns == Affine().columns;
  for_each_row(result.bounds_, [&](int y, int z) {
    if (shifting) {
      result.shift_row(row(y - by[1], z - by[2]), by[0], y, z);
    } else {
      result.sample_row(*this, back, y, z);
    }
  });
  return result;
}

bool BitGrid::same_cells(const BitGrid& other) const {
  bool same = true;
  for_each_row(hull(bounds_, other.bounds_), [&](int y, int z) {
    same = same && std::equal(row(y, z), row(y, z) + kRowWords, other.row(y, z));
  });
  return same;
}

}  // namespace kumiki::voxel
