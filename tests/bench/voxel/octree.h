#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "bit_grid.h"
#include "model/step.h"

namespace kumiki::voxel {

/// The paper's peer: a region octree over the cube of `kSpace` cells. Its branches lie in one
/// array, a leaf takes no room but its parent's slot, and eight equal leaves are always joined.
class Octree {
 public:
  explicit Octree(const BitGrid& cells);

  /// Descends only where both are mixed, and copies the subtrees that it keeps.
  [[nodiscard]] Octree combined(Operator op, const Octree& other) const;

  /// Builds from the top down, and divides a cube only if it comes from a mixed part of this tree.
  [[nodiscard]] Octree transformed(const Affine& map) const;

  /// Branches and leaves.
  [[nodiscard]] std::size_t nodes() const { return 8 * (branches_.size() - kFirstBranch) + 1; }
  [[nodiscard]] std::size_t bytes() const { return branches_.size() * sizeof(Children); }
  [[nodiscard]] BitGrid cells() const;

 private:
  /// `kEmpty`, `kFull`, or the index of a branch.
  using Node = std::uint32_t;
  using Children = std::array<Node, 8>;
  static constexpr Node kEmpty = 0;
  static constexpr Node kFull = 1;
  static constexpr Node kFirstBranch = 2;

  class Resampler;

  Octree() = default;

  Node join(const Children& children);
  Node build(const BitGrid& cells, const Cell& low, int size);
  Node copy(const Octree& from, Node node, bool inverted);
  Node combine(const Octree& first, Node one, Operator op, const Octree& second, Node other);
  void paint(Node node, const Cell& low, int size, BitGrid& cells) const;

  /// The two leaves are their own children, so a descent needs no test for them.
  std::vector<Children> branches_{{}, {1, 1, 1, 1, 1, 1, 1, 1}};
  Node root_ = kEmpty;
};

}  // namespace kumiki::voxel
