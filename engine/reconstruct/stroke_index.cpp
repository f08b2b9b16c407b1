#include "reconstruct/stroke_index.h"

#include <algorithm>

#include "reconstruct/junctions.h"

namespace kumiki::reconstruct {
namespace {

Box box_of(const Rect& area) { return {lift(2, area.low, 0), lift(2, area.high, 1)}; }

}  // namespace

StrokeIndex::StrokeIndex(const std::vector<Stroke>& strokes, double tolerance)
    : strokes_(strokes), junctions_(junctions(strokes, tolerance)) {
  for (std::uint32_t i = 0; i < strokes.size(); ++i)
    stroke_tree_.set(i, box_of(bounds(strokes[i])));
  for (std::uint32_t i = 0; i < junctions_.size(); ++i) {
    junction_tree_.set(i, box_of({junctions_[i], junctions_[i]}));
  }
}

std::vector<std::size_t> StrokeIndex::strokes_near(const Rect& area) const {
  std::vector<std::size_t> found;
  stroke_tree_.for_each_overlapping(box_of(area),
                                    [&](std::uint32_t index) { found.push_back(index); });
  std::sort(found.begin(), found.end());
  return found;
}

std::vector<Vec2> StrokeIndex::junctions_in(const Rect& area) const {
  std::vector<Vec2> found;
  junction_tree_.for_each_overlapping(
      box_of(area), [&](std::uint32_t index) { found.push_back(junctions_[index]); });
  return found;
}

}  // namespace kumiki::reconstruct
