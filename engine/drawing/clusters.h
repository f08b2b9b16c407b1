#pragma once

#include <cstddef>
#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// An outline with all that it encloses: a view, a frame, a table or a symbol.
struct Cluster {
  Rect box;
  /// The marks within it, of any role.
  std::vector<std::size_t> marks;
  /// The marks of the outline, and those that touch it.
  std::vector<std::size_t> outline;
  /// A rectangle around other clusters or around text, with no view beside it to match.
  bool frame = false;
  /// It holds words, as a title block does.
  bool worded = false;
  /// Its lines slant as those of an isometric view do.
  bool pictorial = false;
};

struct ClusterOptions {
  /// Lines this near are connected, in the sheet's units.
  double touch = 0;
  /// Leaves out the lines that stick out of an outline and end in the open: centre lines, leaders
  /// and extension lines.
  bool trim = true;
  /// Expects views across a corner, where the width of one is the height of the other.
  bool across_corner = false;
};

/// The frames of a sheet, and the clusters that lie in nothing but frames, largest first.
std::vector<Cluster> find_clusters(const Sheet& sheet, const ClusterOptions& options);

/// Whether two views may share a width or a height. `extent` is the size of the larger view.
bool sizes_match(double a, double b, double extent);

/// Whether the boxes have one width and one height.
bool congruent(const Rect& a, const Rect& b);

/// Whether the box has the proportions of a sheet of paper.
bool is_paper_shaped(const Rect& box);

}  // namespace kumiki::drawing
