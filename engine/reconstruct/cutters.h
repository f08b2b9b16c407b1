#pragma once

#include <vector>

#include "drawing/reading.h"
#include "reconstruct/cells.h"

/// What section views take away is merged with the cells, so that each lies before or behind a cut.
namespace kumiki::reconstruct {

/// The cells of a model, once a box is merged into it for each slice of each section.
Cells cells_with_cutters(MergedModel model, const drawing::Reading& reading);

/// Whether the cell lies between the eye and the cutting plane of a view.
bool is_cut_away(const Cells& cells, std::size_t view, Volume cell);

/// For each cell, by index, the lowest of those from which only cutters part it.
std::vector<std::uint32_t> uncut_cells(const Cells& cells);

}  // namespace kumiki::reconstruct
