#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/box.h"

namespace kumiki {

/// Boxes that come and go, in a tree that stays balanced. Each belongs to an item with a small
/// index.
class BoxTree {
 public:
  /// Adds the item, or gives it another box.
  void set(std::uint32_t item, const Box& box);
  void erase(std::uint32_t item);
  /// Makes room for this many more items, so that a large batch does not copy the tree over and
  /// over.
  void expect(std::size_t items);

  [[nodiscard]] const Box& box(std::uint32_t item) const { return nodes_[leaves_[item]].box; }

  /// Calls `visit(item)` where `accept` holds for the item's box and for the boxes above it.
  template <class Accept, class Visit>
  void search(const Accept& accept, const Visit& visit) const {
    if (root_ == kNone) return;
    std::array<std::uint32_t, kMaxHeight> stack;
    std::size_t size = 0;
    stack[size++] = root_;
    while (size > 0) {
      const Node& node = nodes_[stack[--size]];
      if (!accept(node.box)) continue;
      if (node.height == 0) {
        visit(node.children[0]);
      } else {
        stack[size++] = node.children[0];
        stack[size++] = node.children[1];
      }
    }
  }

 private:
  static constexpr std::uint32_t kNone = ~0U;
  static constexpr std::size_t kMaxHeight = 256;

  struct Node {
    Box box;
    std::array<std::uint32_t, 2> children{kNone, kNone};  ///< A leaf has its item in the first.
    std::uint32_t parent = kNone;
    int height = 0;
  };

  std::uint32_t make_node();
  [[nodiscard]] std::uint32_t best_sibling(const Box& box) const;
  void replace(std::uint32_t node, std::uint32_t by);
  void refit(std::uint32_t node);
  void rotate(std::uint32_t node);
  void repair_from(std::uint32_t node);

  std::vector<Node> nodes_;
  std::vector<std::uint32_t> spare_;
  std::vector<std::uint32_t> leaves_;
  std::uint32_t root_ = kNone;
};

}  // namespace kumiki
