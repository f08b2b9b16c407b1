#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <vector>

#include "geometry/box.h"
#include "geometry/coarse_box.h"

namespace kumiki {

/// Boxes that come and go, in an R-tree. Each belongs to an item with a small index.
class BoxTree {
 public:
  /// Adds the item, or gives it another box.
  void set(std::uint32_t item, const Box& box);
  void erase(std::uint32_t item);
  /// Makes room for this many more items, so that a large batch does not copy the tree over and
  /// over.
  void expect(std::size_t items);

  [[nodiscard]] const Box& box(std::uint32_t item) const { return boxes_[item]; }

  /// Calls `visit(item)` where the item's box overlaps `reach`.
  template <class Visit>
  void for_each_overlapping(const Box& reach, const Visit& visit) const {
    if (root_ == kNone) return;
    const CoarseBox coarse = CoarseBox::of(reach);
    descend(
        root_, [&](const CoarseBox& box) { return coarse.overlaps(box); },
        [&](std::uint32_t item) {
          if (reach.overlaps(boxes_[item])) visit(item);
        });
  }

  /// Calls `visit(item)` where `accept` holds for the item's box. Precondition: it then holds for
  /// every box around that one.
  template <class Accept, class Visit>
  void search(const Accept& accept, const Visit& visit) const {
    if (root_ == kNone) return;
    descend(
        root_, [&](const CoarseBox& box) { return accept(box.widened()); },
        [&](std::uint32_t item) {
          if (accept(boxes_[item])) visit(item);
        });
  }

 private:
  static constexpr std::uint32_t kNone = ~0U;
  static constexpr unsigned kWidth = 8;

  struct Branch {
    CoarseBox box;
    std::uint32_t child = kNone;  ///< An item, in a leaf.
  };

  struct Node {
    std::uint32_t parent = kNone;
    std::uint8_t size = 0;
    bool leaf = true;
    std::array<Branch, kWidth> branches;

    [[nodiscard]] CoarseBox bounds() const;
    Branch& branch_to(std::uint32_t child);
    Branch& best_branch(const CoarseBox& box);
  };

  using Overflow = std::array<Branch, kWidth + 1>;

  template <class Accept, class Visit>
  void descend(std::uint32_t at, const Accept& accept, const Visit& visit) const {
    const Node& node = nodes_[at];
    unsigned taken = 0;
    for (unsigned i = 0; i < node.size; ++i) taken |= unsigned{accept(node.branches[i].box)} << i;
    for (; taken != 0; taken &= taken - 1) {
      const std::uint32_t child = node.branches[std::countr_zero(taken)].child;
      if (node.leaf) {
        visit(child);
      } else {
        descend(child, accept, visit);
      }
    }
  }

  static unsigned divide(Overflow& branches);
  std::uint32_t make_node(bool leaf);
  void attach(std::uint32_t node, const Branch& branch);
  void split(std::uint32_t node, const Branch& extra);

  std::vector<Node> nodes_;
  std::vector<std::uint32_t> spare_;
  std::vector<Box> boxes_;
  std::vector<std::uint32_t> leaves_;  ///< The node that holds each item.
  std::uint32_t root_ = kNone;
};

}  // namespace kumiki
