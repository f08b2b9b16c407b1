#pragma once

#include <memory>
#include <vector>

#include "drawing/reading.h"
#include "model/shapes/faces.h"
#include "reconstruct/edges.h"
#include "reconstruct/holes.h"

namespace kumiki::reconstruct {

/// A polyline in the coordinates of one view of the reading.
struct ViewLine {
  std::size_t view = 0;
  std::vector<drawing::Vec2> points;
  bool hidden = false;
};

/// A solid, and how it differs from the drawing.
struct Solution {
  /// The solid is the body less the holes.
  FaceList body;
  std::vector<Hole> holes;
  double volume = 0;
  Vec3 size;
  /// Drawn lines that the solid does not produce, or produces as the other kind.
  std::vector<ViewLine> unexplained;
  /// Lines of the solid that are not drawn.
  std::vector<ViewLine> assumed;
  std::vector<LinkedEdge> edges;
  /// Whether it needs a section to leave a rib unhatched, and lines to stand for screw threads.
  bool has_rib = false;
  bool has_thread = false;
  /// The number of its pieces that share no face.
  std::size_t bodies = 1;
  /// What the search chose, and from what.
  Selection chosen;
  std::shared_ptr<const Cells> cells;

  [[nodiscard]] bool exact() const { return unexplained.empty() && assumed.empty(); }
};

/// The boundary of some cells, with its true surfaces.
FaceList faces_of(const Cells& cells, const Selection& solid);

struct Verification {
  bool line_kinds = true;
  /// Whether to list the solid's edges.
  bool edges = false;
};

/// Extracts a solid from the cells. Then builds it afresh, as loading its document will, and
/// projects that: the measures and the lists of lines owe nothing to the search.
Solution verified_solution(const std::shared_ptr<const Cells>& cells, const Selection& solid,
                           const drawing::Reading& reading, const Verification& verification);

}  // namespace kumiki::reconstruct
