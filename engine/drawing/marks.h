#pragma once

#include <cstddef>
#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// Copies of some of a sheet's strokes, with the index of the mark that each came from.
struct Selection {
  std::vector<Stroke> strokes;
  std::vector<std::size_t> marks;
};

Selection with_role(const std::vector<Mark>& marks, Role role);

/// Removes the marks at the indices `spent`, and appends the `fresh` ones.
void replace_marks(std::vector<Mark>& marks, const std::vector<std::size_t>& spent,
                   const std::vector<Mark>& fresh);

/// A length that is usual among the visible lines, swayed little by a frame or by small details.
double typical_length(const std::vector<Mark>& marks);

Rect bounds(const std::vector<Stroke>& strokes);

}  // namespace kumiki::drawing
