#pragma once

#include <vector>

#include "geometry/box_tree.h"
#include "reconstruct/axes.h"

namespace kumiki::reconstruct {

/// The strokes of one view and their junctions, found by place.
class StrokeIndex {
 public:
  StrokeIndex(const std::vector<Stroke>& strokes, double tolerance);

  [[nodiscard]] const Stroke& operator[](std::size_t index) const { return strokes_[index]; }
  [[nodiscard]] std::size_t size() const { return strokes_.size(); }

  /// The indices, in order, of the strokes whose bounds overlap the rectangle.
  [[nodiscard]] std::vector<std::size_t> strokes_near(const Rect& area) const;
  [[nodiscard]] std::vector<Vec2> junctions_in(const Rect& area) const;

 private:
  const std::vector<Stroke>& strokes_;
  std::vector<Vec2> junctions_;
  BoxTree stroke_tree_;
  BoxTree junction_tree_;
};

}  // namespace kumiki::reconstruct
