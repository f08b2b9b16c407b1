#include "geometry/box_tree.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace kumiki {
namespace {

/// A split leaves each part at least this many branches, which bounds the height.
constexpr unsigned kFewestBranches = 2;

/// How likely a search is to enter a box with these sides. Their sum ranks flat and thin boxes too.
float cost(float x, float y, float z) { return x * y + y * z + z * x + x + y + z; }

float cost(const CoarseBox& box) {
  return cost(box.high[0] - box.low[0], box.high[1] - box.low[1], box.high[2] - box.low[2]);
}

/// Of the box around both, without the branches of `min` and `max`.
float joint_cost(const CoarseBox& a, const CoarseBox& b) {
  const auto side = [&](int axis) {
    const float both = (a.high[axis] - a.low[axis]) + (b.high[axis] - b.low[axis]);
    return (both + std::abs(a.low[axis] - b.low[axis]) + std::abs(a.high[axis] - b.high[axis])) / 2;
  };
  return cost(side(0), side(1), side(2));
}

}  // namespace

CoarseBox BoxTree::Node::bounds() const {
  CoarseBox box = branches[0].box;
  for (unsigned i = 1; i < size; ++i) box.include(branches[i].box);
  return box;
}

BoxTree::Branch& BoxTree::Node::branch_to(std::uint32_t child) {
  return *std::find_if(branches.begin(), branches.end(),
                       [&](const Branch& branch) { return branch.child == child; });
}

/// The one that grows least, or the smaller where several do not grow.
BoxTree::Branch& BoxTree::Node::best_branch(const CoarseBox& box) {
  unsigned best = 0;
  float least = std::numeric_limits<float>::infinity();
  for (unsigned i = 0; i < size; ++i) {
    const float price = joint_cost(branches[i].box, box) - 0.99F * cost(branches[i].box);
    if (price < least) {
      least = price;
      best = i;
    }
  }
  return branches[best];
}

void BoxTree::set(std::uint32_t item, const Box& box) {
  if (item >= leaves_.size()) {
    leaves_.resize(item + 1, kNone);
    boxes_.resize(item + 1);
  }
  const CoarseBox coarse = CoarseBox::of(box);
  const bool shrinks = boxes_[item].contains(box);
  boxes_[item] = box;
  if (leaves_[item] != kNone) {
    if (shrinks) {
      nodes_[leaves_[item]].branch_to(item).box = coarse;
      return;
    }
    erase(item);
  }
  if (root_ == kNone) root_ = make_node(true);
  std::uint32_t at = root_;
  while (!nodes_[at].leaf) {
    Branch& branch = nodes_[at].best_branch(coarse);
    branch.box.include(coarse);
    at = branch.child;
  }
  attach(at, {coarse, item});
}

void BoxTree::erase(std::uint32_t item) {
  std::uint32_t gone = item;
  std::uint32_t at = std::exchange(leaves_[item], kNone);
  while (at != kNone && nodes_[at].size == 1) {
    spare_.push_back(at);
    gone = at;
    at = nodes_[at].parent;
  }
  if (at == kNone) {
    root_ = kNone;
    return;
  }
  Node& node = nodes_[at];
  --node.size;
  node.branch_to(gone) = node.branches[node.size];
  for (; at != root_; at = nodes_[at].parent) {
    nodes_[nodes_[at].parent].branch_to(at).box = nodes_[at].bounds();
  }
}

void BoxTree::expect(std::size_t items) {
  const auto reserve = [](auto& list, std::size_t more) {
    const std::size_t needed = list.size() + more;
    if (needed > 2 * list.capacity()) list.reserve(needed + needed / 8);
  };
  reserve(boxes_, items);
  reserve(nodes_, items / 3);
}

std::uint32_t BoxTree::make_node(bool leaf) {
  if (spare_.empty()) {
    spare_.push_back(nodes_.size());
    nodes_.emplace_back();
  }
  const std::uint32_t node = spare_.back();
  spare_.pop_back();
  nodes_[node] = {kNone, 0, leaf, {}};
  return node;
}

/// Precondition: the boxes above the node hold the branch's.
void BoxTree::attach(std::uint32_t node, const Branch& branch) {
  Node& holder = nodes_[node];
  if (holder.size == kWidth) return split(node, branch);
  holder.branches[holder.size++] = branch;
  (holder.leaf ? leaves_[branch.child] : nodes_[branch.child].parent) = node;
}

/// Orders the branches along the axis that parts them best, and says how many form the first part.
unsigned BoxTree::divide(Overflow& branches) {
  constexpr unsigned kAll = kWidth + 1;
  Overflow row = branches;
  unsigned cut = kFewestBranches;
  float least = std::numeric_limits<float>::infinity();
  for (int axis = 0; axis < 3; ++axis) {
    const auto middle = [&](const Branch& of) { return of.box.low[axis] + of.box.high[axis]; };
    // By insertion, which is stable and so gives the same tree with every standard library.
    for (unsigned next = 1; next < kAll; ++next) {
      for (unsigned i = next; i > 0 && middle(row[i]) < middle(row[i - 1]); --i) {
        std::swap(row[i], row[i - 1]);
      }
    }
    std::array<float, kAll> rest{};
    CoarseBox box = row.back().box;
    for (unsigned i = kAll - 1; i >= kFewestBranches; --i) {
      box.include(row[i].box);
      rest[i] = cost(box) * static_cast<float>(kAll - i);
    }
    box = row.front().box;
    for (unsigned i = 1; i <= kAll - kFewestBranches; ++i) {
      box.include(row[i - 1].box);
      const float price = cost(box) * static_cast<float>(i) + rest[i];
      if (i < kFewestBranches || !(price < least)) continue;
      least = price;
      cut = i;
      branches = row;
    }
  }
  return cut;
}

void BoxTree::split(std::uint32_t node, const Branch& extra) {
  Overflow branches;
  *std::copy_n(nodes_[node].branches.begin(), kWidth, branches.begin()) = extra;
  const unsigned cut = divide(branches);
  const std::uint32_t twin = make_node(nodes_[node].leaf);
  nodes_[node].size = 0;
  for (unsigned i = 0; i < branches.size(); ++i) attach(i < cut ? node : twin, branches[i]);
  if (node == root_) {
    root_ = make_node(false);
    attach(root_, {{}, node});
  }
  const std::uint32_t parent = nodes_[node].parent;
  nodes_[parent].branch_to(node).box = nodes_[node].bounds();
  attach(parent, {nodes_[twin].bounds(), twin});
}

}  // namespace kumiki
