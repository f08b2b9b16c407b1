#pragma once

#include <vector>

#include "drawing/reading.h"
#include "reconstruct/boundary.h"
#include "reconstruct/intervals.h"

namespace kumiki::reconstruct {

/// One way in which the projection of a solid can differ from a view.
struct Fault {
  enum class Kind {
    unexplained,      ///< No edge shows on a piece of a stroke.
    wrong_kind,       ///< The piece is solid but its edges are hidden, or the reverse.
    unfilled,         ///< A section has hatching on air.
    rib,              ///< A section cuts material, and has no hatching there.
    thread,           ///< No edge shows on a stroke that may stand for a screw thread.
    assumed_visible,  ///< An edge shows where nothing is drawn.
    assumed_hidden,
  };

  Kind kind = Kind::unexplained;
  Literal when;
  std::size_t view = 0;
  /// The stroke or the line of hatching. For an assumed line, a number that the pieces of one line
  /// share.
  std::size_t line = 0;
  /// The piece of the stroke, in mm from its start.
  Interval part;
  /// The ends of an assumed piece.
  std::array<drawing::Vec2, 2> ends;

  [[nodiscard]] bool assumed() const { return kind >= Kind::assumed_visible; }
};

struct FaultOptions {
  /// Whether a solid line must be in sight and a dashed one out of it.
  bool line_kinds = true;
  /// Whether faults will be weighed. If not, all assumed lines count as visible, and no rib excuses
  /// a line.
  bool weighed = true;
};

/// All faults that the solid can have. If its cells are given as constants, those that it has.
std::vector<Fault> find_faults(const Boundary& boundary, const drawing::Reading& reading,
                               const FaultOptions& options);

}  // namespace kumiki::reconstruct
