#pragma once

#include <vector>

#include "drawing/sheet.h"
#include "sketch/span.h"

/// From a sheet's strokes and fills to lines and arcs in mm.
namespace kumiki {

struct ProfileScale {
  double unit = 1;  ///< Of the file, in mm.
  double size = 0;  ///< The diagonal of all that is drawn, in mm.
};

/// Splines and ellipses are fitted with arcs.
std::vector<sketch::Span> spans_of_strokes(const std::vector<drawing::Stroke>& strokes,
                                           const ProfileScale& scale);

/// The outline of each fill by itself.
std::vector<sketch::Span> outlines_of_fills(const std::vector<drawing::Fill>& fills,
                                            const ProfileScale& scale);

/// The border of what the fills paint together. White takes away, unless all are white.
std::vector<sketch::Span> border_of_fills(const std::vector<drawing::Fill>& fills,
                                          const ProfileScale& scale, double slack);

}  // namespace kumiki
