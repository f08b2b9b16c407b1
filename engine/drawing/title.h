#pragma once

#include <optional>
#include <string_view>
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

/// Whether a text names a section, as "A-A" and "SECTION B" do.
bool is_section_caption(std::string_view text);

/// What the standard symbol of a cut cone in two views says, if the strokes hold one.
std::optional<Projection> read_projection_symbol(const std::vector<Stroke>& strokes);

}  // namespace kumiki::drawing
