#include "field/skin/box_hierarchy.h"

namespace kumiki::field {

struct BoxHierarchy::Entry {
  Vec3 centre;
  std::uint32_t item;
};

BoxHierarchy::BoxHierarchy(const std::vector<Box>& boxes) {
  std::vector<Entry> entries;
  entries.reserve(boxes.size());
  for (std::uint32_t i = 0; i < boxes.size(); ++i) {
    entries.push_back({(boxes[i].low + boxes[i].high) / 2, i});
  }
  nodes_.reserve(2 * boxes.size());
  if (!entries.empty()) build(boxes, entries.data(), entries.data() + entries.size());
}

void BoxHierarchy::build(const std::vector<Box>& boxes, Entry* first, Entry* last) {
  const std::size_t at = nodes_.size();
  nodes_.push_back({boxes[first->item], 0, first->item});
  if (last - first > 1) {
    Box centres;
    for (const Entry* entry = first; entry != last; ++entry) centres.include(entry->centre);
    const int axis = dominant_axis(centres.high - centres.low);
    Entry* middle = first + (last - first) / 2;
    std::nth_element(first, middle, last, [axis](const Entry& a, const Entry& b) {
      return a.centre[axis] < b.centre[axis];
    });
    build(boxes, first, middle);
    build(boxes, middle, last);
    nodes_[at].box = nodes_[at + 1].box;
    nodes_[at].box.include(nodes_[nodes_[at + 1].end].box);
  }
  nodes_[at].end = nodes_.size();
}

}  // namespace kumiki::field
