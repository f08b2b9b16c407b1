#include "octree.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace kumiki::voxel {
namespace {

Cell octant_of(const Cell& low, int octant, int size) {
  return {low[0] + (octant & 1) * size, low[1] + (octant >> 1 & 1) * size,
          low[2] + (octant >> 2) * size};
}

}  // namespace

Octree::Octree(const BitGrid& cells) { root_ = build(cells, {}, kSpace); }

Octree::Node Octree::join(const Children& children) {
  if (children[0] < kFirstBranch && children == branches_[children[0]]) return children[0];
  branches_.push_back(children);
  return branches_.size() - 1;
}

Octree::Node Octree::build(const BitGrid& cells, const Cell& low, int size) {
  if (size == 1) return cells[low] ? kFull : kEmpty;
  const Bounds cube{low, {low[0] + size, low[1] + size, low[2] + size}};
  if (size >= 8 && overlap(cube, cells.bounds()).empty()) return kEmpty;
  Children children;
  for (int i = 0; i < 8; ++i) children[i] = build(cells, octant_of(low, i, size / 2), size / 2);
  return join(children);
}

Octree::Node Octree::copy(const Octree& from, Node node, bool inverted) {
  if (node < kFirstBranch) return inverted ? kFull - node : node;
  Children children = from.branches_[node];
  for (Node& child : children) {
    child = child < kFirstBranch ? child ^ (inverted ? 1 : 0) : copy(from, child, inverted);
  }
  branches_.push_back(children);
  return branches_.size() - 1;
}

Octree::Node Octree::combine(const Octree& first, Node one, Operator op, const Octree& second,
                             Node other) {
  const Node deciding = op == Operator::add ? kFull : kEmpty;
  const bool cutting = op == Operator::subtract;
  if (one < kFirstBranch) return one == deciding ? one : copy(second, other, cutting);
  if (other < kFirstBranch) {
    return (other == deciding) != cutting ? deciding : copy(first, one, false);
  }
  Children children;
  for (int i = 0; i < 8; ++i) {
    children[i] = combine(first, first.branches_[one][i], op, second, second.branches_[other][i]);
  }
  return join(children);
}

Octree Octree::combined(Operator op, const Octree& other) const {
  Octree result;
  result.branches_.reserve(branches_.size() + other.branches_.size());
  result.root_ = result.combine(*this, root_, op, other, other.root_);
  return result;
}

class Octree::Resampler {
 public:
  Resampler(const Octree& source, const Affine& map, Octree& result)
      : source_(source), back_(inverse(map)), result_(result) {
    shifting_ = map.columns == Affine().columns;
    for (const Vec3& column : back_.columns) {
      for (int axis = 0; axis < 3; ++axis) {
        (column[axis] < 0 ? below_ : above_)[axis] += column[axis];
      }
    }
  }

  /// Two by two by two nodes of the source, so that no search starts from its root.
  struct Window {
    /// Each node is `1 << level` cells wide, and `low` counts in those.
    int level = 0;
    Cell low{};
    Children nodes{};
  };

  Node build(const Cell& low, int size, Window window) {
    const Vec3 corner = back_.point(centre_of(low));
    if (size == 2) return sample(corner, window);
    const Cell first = nearest_cell(corner + below_ * (size - 1));
    const Cell last = nearest_cell(corner + above_ * (size - 1));
    if (shifting_ && (first[0] | first[1] | first[2]) % size == 0) {
      return result_.copy(source_, find(window, first, std::countr_zero(1U * size)), false);
    }
    while (narrow(window, first, last)) {
    }
    const unsigned seen = values_in(window, first, last);
    if (seen != 3) return seen >> 1;
    Children children;
    for (int i = 0; i < 8; ++i) children[i] = build(octant_of(low, i, size / 2), size / 2, window);
    return result_.join(children);
  }

 private:
  Node sample(const Vec3& corner, const Window& window) {
    Children children;
    for (int i = 0; i < 8; ++i) {
      const Vec3 point = corner + back_.direction(centre_of(octant_of({}, i, 1)));
      children[i] = find(window, nearest_cell(point), 0);
    }
    return result_.join(children);
  }

  /// The node of a level that holds a cell.
  [[nodiscard]] Node find(const Window& window, const Cell& cell, int level) const {
    unsigned slot = 0;
    for (int axis = 0; axis < 3; ++axis) {
      const unsigned place = (cell[axis] >> window.level) - window.low[axis];
      if (place > 1) return kEmpty;
      slot |= place << axis;
    }
    Node node = window.nodes[slot];
    for (int bit = window.level - 1; bit >= level; --bit) {
      const int octant =
          (cell[0] >> bit & 1) | (cell[1] >> bit & 1) << 1 | (cell[2] >> bit & 1) << 2;
      node = source_.branches_[node][octant];
    }
    return node;
  }

  /// Goes down a level, if the cells from `first` to `last` fit a window there.
  bool narrow(Window& window, const Cell& first, const Cell& last) const {
    const int level = window.level - 1;
    if (level < 2) return false;
    Window next{level, {first[0] >> level, first[1] >> level, first[2] >> level}, {}};
    for (int axis = 0; axis < 3; ++axis) {
      if ((last[axis] >> level) - next.low[axis] > 1) return false;
    }
    for (int i = 0; i < 8; ++i) {
      const Cell at = octant_of(next.low, i, 1);
      next.nodes[i] = find(window, {at[0] << level, at[1] << level, at[2] << level}, level);
    }
    window = next;
    return true;
  }

  /// Bit 0 if some of these cells are empty, and bit 1 if some are full.
  [[nodiscard]] unsigned values_in(const Window& window, const Cell& first,
                                   const Cell& last) const {
    const int size = 1 << window.level;
    const Cell low{window.low[0] * size, window.low[1] * size, window.low[2] * size};
    unsigned seen = 0;
    for (int axis = 0; axis < 3; ++axis) {
      if (first[axis] < low[axis] || last[axis] >= low[axis] + 2 * size) seen = 1;
    }
    gather(window.nodes, low, size, first, last, seen);
    return seen;
  }

  void gather(const Children& nodes, const Cell& low, int size, const Cell& first, const Cell& last,
              unsigned& seen) const {
    constexpr std::array<unsigned, 3> kLowHalf{0x55, 0x33, 0x0f};
    unsigned met = 0xff;
    for (int axis = 0; axis < 3; ++axis) {
      if (first[axis] >= low[axis] + size) met &= ~kLowHalf[axis];
      if (last[axis] < low[axis] + size) met &= kLowHalf[axis];
    }
    for (; met != 0 && seen != 3; met &= met - 1) {
      const int i = std::countr_zero(met);
      if (nodes[i] < kFirstBranch) {
        seen |= 1U << nodes[i];
      } else {
        gather(source_.branches_[nodes[i]], octant_of(low, i, size), size / 2, first, last, seen);
      }
    }
  }

  const Octree& source_;
  Affine back_;
  Octree& result_;
  bool shifting_ = false;
  /// How far the source of a unit cube reaches from that of its low corner.
  Vec3 below_;
  Vec3 above_;
};

Octree Octree::transformed(const Affine& map) const {
  Octree result;
  result.branches_.reserve(2 * branches_.size());
  const Resampler::Window all{std::countr_zero(1U * kSpace), {}, {root_}};
  result.root_ = Resampler(*this, map, result).build({}, kSpace, all);
  return result;
}

void Octree::paint(Node node, const Cell& low, int size, BitGrid& cells) const {
  if (node == kEmpty) return;
  if (node == kFull) {
    for_each_row({low, {low[0] + size, low[1] + size, low[2] + size}}, [&](int y, int z) {
      cells.fill({low[0], low[0] + size}, y, z);
    });
    return;
  }
  for (int i = 0; i < 8; ++i) {
    paint(branches_[node][i], octant_of(low, i, size / 2), size / 2, cells);
  }
}

BitGrid Octree::cells() const {
  BitGrid cells(kWholeSpace);
  paint(root_, {}, kSpace, cells);
  return cells;
}

}  // namespace kumiki::voxel
