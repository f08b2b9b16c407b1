#pragma once

#include <optional>
#include <vector>

#include "drawing/sheet.h"

namespace kumiki::drawing {

/// What the texts of a sheet say of the whole drawing.
struct Title {
  /// The unit of the dimensions, in mm.
  std::optional<double> unit;
  /// The part's size over its size on paper: 2 for a scale of 1:2.
  std::optional<double> reduction;
  std::optional<Projection> projection;
};

Title read_title(const std::vector<Label>& labels);

/// What the standard symbol of a cut cone in two views says, if the strokes hold one.
std::optional<Projection> read_projection_symbol(const std::vector<Stroke>& strokes);

}  // namespace kumiki::drawing
