#include "geometry/box_tree.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace kumiki {
namespace {

/// Subtrees may differ in height by this much, which leaves room to group boxes by nearness.
constexpr int kMaxLean = 4;

/// How likely a search is to enter the box. The sum of the sides ranks flat and thin boxes too.
double cost(const Box& box) {
  const Vec3 size = box.high - box.low;
  return size.x * size.y + size.y * size.z + size.z * size.x + size.x + size.y + size.z;
}

double joint_cost(Box a, const Box& b) {
  a.include(b);
  return cost(a);
}

}  // namespace

void BoxTree::set(std::uint32_t item, const Box& box) {
  if (item >= leaves_.size()) leaves_.resize(item + 1, kNone);
  if (leaves_[item] != kNone) {
    Box& held = nodes_[leaves_[item]].box;
    if (held.contains(box)) {
      held = box;
      return;
    }
    erase(item);
  }
  const std::uint32_t leaf = leaves_[item] = make_node();
  nodes_[leaf] = {box, {item, kNone}, kNone, 0};
  if (root_ == kNone) {
    root_ = leaf;
    return;
  }
  const std::uint32_t sibling = best_sibling(box);
  const std::uint32_t parent = make_node();
  replace(sibling, parent);
  nodes_[parent].children = {sibling, leaf};
  nodes_[sibling].parent = nodes_[leaf].parent = parent;
  repair_from(parent);
}

void BoxTree::erase(std::uint32_t item) {
  const std::uint32_t leaf = std::exchange(leaves_[item], kNone);
  const std::uint32_t parent = nodes_[leaf].parent;
  spare_.push_back(leaf);
  if (parent == kNone) {
    root_ = kNone;
    return;
  }
  const auto [first, second] = nodes_[parent].children;
  replace(parent, first == leaf ? second : first);
  spare_.push_back(parent);
  repair_from(nodes_[parent].parent);
}

void BoxTree::expect(std::size_t items) {
  const std::size_t needed = nodes_.size() - spare_.size() + 2 * items;
  if (needed > 2 * nodes_.capacity()) nodes_.reserve(needed + needed / 8);
}

std::uint32_t BoxTree::make_node() {
  if (spare_.empty()) {
    nodes_.emplace_back();
    return nodes_.size() - 1;
  }
  const std::uint32_t node = spare_.back();
  spare_.pop_back();
  nodes_[node] = {};
  return node;
}

/// Goes down to the child that grows least, or to the smaller where neither grows.
std::uint32_t BoxTree::best_sibling(const Box& box) const {
  std::uint32_t at = root_;
  while (nodes_[at].height > 0) {
    std::array<double, 2> price{};
    for (int i = 0; i < 2; ++i) {
      const Node& child = nodes_[nodes_[at].children[i]];
      price[i] = joint_cost(child.box, box) - (child.height > 0 ? 0.95 * cost(child.box) : 0);
    }
    at = nodes_[at].children[price[1] < price[0] ? 1 : 0];
  }
  return at;
}

void BoxTree::replace(std::uint32_t node, std::uint32_t by) {
  const std::uint32_t parent = nodes_[by].parent = nodes_[node].parent;
  if (parent == kNone) {
    root_ = by;
  } else {
    nodes_[parent].children[nodes_[parent].children[0] == node ? 0 : 1] = by;
  }
}

void BoxTree::refit(std::uint32_t node) {
  Node& parent = nodes_[node];
  const Node& first = nodes_[parent.children[0]];
  const Node& second = nodes_[parent.children[1]];
  parent.box = first.box;
  parent.box.include(second.box);
  parent.height = 1 + std::max(first.height, second.height);
}

/// Swaps a child with a grandchild if the node leans too far, or if that makes the boxes smaller.
void BoxTree::rotate(std::uint32_t node) {
  double best_gain = 0;
  std::uint32_t* best_child = nullptr;
  std::uint32_t* best_grandchild = nullptr;
  for (int i = 0; i < 2; ++i) {
    const Node& lowered = nodes_[nodes_[node].children[i]];
    Node& other = nodes_[nodes_[node].children[1 - i]];
    for (int j = 0; j < 2 && other.height > 0; ++j) {
      const Node& raised = nodes_[other.children[j]];
      const Node& kept = nodes_[other.children[1 - j]];
      const int lean = std::max(std::abs(lowered.height - kept.height),
                                1 + std::max(lowered.height, kept.height) - raised.height);
      double gain = lean > kMaxLean ? 0 : cost(other.box) - joint_cost(lowered.box, kept.box);
      if (other.height - lowered.height > kMaxLean && raised.height >= kept.height)
        gain = Box::kFar;
      if (gain <= best_gain) continue;
      best_gain = gain;
      best_child = &nodes_[node].children[i];
      best_grandchild = &other.children[j];
    }
  }
  if (best_child == nullptr) return;
  const std::uint32_t middle = nodes_[*best_grandchild].parent;
  std::swap(nodes_[*best_child].parent, nodes_[*best_grandchild].parent);
  std::swap(*best_child, *best_grandchild);
  refit(middle);
}

void BoxTree::repair_from(std::uint32_t node) {
  for (; node != kNone; node = nodes_[node].parent) {
    const Box box = nodes_[node].box;
    const int height = nodes_[node].height;
    rotate(node);
    refit(node);
    const Node& now = nodes_[node];
    if (now.height == height && now.box.low == box.low && now.box.high == box.high) return;
  }
}

}  // namespace kumiki
