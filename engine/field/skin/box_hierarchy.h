#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "geometry/box.h"

namespace kumiki::field {

inline double square_distance(const Box& box, const Vec3& point) {
  const Vec3 below = box.low - point;
  const Vec3 above = point - box.high;
  const Vec3 gap{std::max({below.x, above.x, 0.0}), std::max({below.y, above.y, 0.0}),
                 std::max({below.z, above.z, 0.0})};
  return dot(gap, gap);
}

/// Boxes that never change. Unlike a `BoxTree`, it is built at once and can go nearest first.
class BoxHierarchy {
 public:
  BoxHierarchy() = default;
  explicit BoxHierarchy(const std::vector<Box>& boxes);

  [[nodiscard]] Box bounds() const { return nodes_.empty() ? Box{} : nodes_[0].box; }

  /// Calls `visit(item)` where `accept` holds for the item's box and for the boxes above it.
  template <class Accept, class Visit>
  void search(const Accept& accept, const Visit& visit) const {
    for (std::uint32_t at = 0; at < nodes_.size();) {
      const Node& node = nodes_[at];
      if (!accept(node.box)) {
        at = node.end;
        continue;
      }
      if (node.end == ++at) visit(node.item);
    }
  }

  template <class Visit>
  void overlapping(const Box& box, const Visit& visit) const {
    search([&](const Box& other) { return box.overlaps(other); }, visit);
  }

  /// Calls `visit(item)` for boxes nearer than the root of `square_reach`, which it may lower.
  template <class Visit>
  void approach(const Vec3& point, const double& square_reach, const Visit& visit) const {
    if (nodes_.empty()) return;
    std::array<std::pair<double, std::uint32_t>, kMaxHeight> stack;
    std::size_t size = 0;
    stack[size++] = {square_distance(nodes_[0].box, point), 0};
    while (size > 0) {
      const auto [square, at] = stack[--size];
      if (square >= square_reach) continue;
      if (nodes_[at].end == at + 1) {
        visit(nodes_[at].item);
        continue;
      }
      for (const std::uint32_t child : {at + 1, nodes_[at + 1].end}) {
        stack[size++] = {square_distance(nodes_[child].box, point), child};
      }
      if (stack[size - 1].first > stack[size - 2].first)
        std::swap(stack[size - 1], stack[size - 2]);
    }
  }

 private:
  static constexpr std::size_t kMaxHeight = 40;

  /// In depth-first order: a node's first child follows it, and `end` is past all below it.
  struct Node {
    Box box;
    std::uint32_t end = 0;
    std::uint32_t item = 0;
  };
  struct Entry;

  void build(const std::vector<Box>& boxes, Entry* first, Entry* last);

  std::vector<Node> nodes_;
};

}  // namespace kumiki::field
