#include "reconstruct/cutters.h"

#include <algorithm>
#include <utility>

#include "drawing/marks.h"
#include "geometry/disjoint_sets.h"
#include "model/shapes/solids.h"
#include "reconstruct/axes.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

/// A coordinate along the line of sight that lies well before the part.
double before_part(const drawing::Reading& reading, const drawing::ViewAxes& axes) {
  double size = 0;
  for (const drawing::View& view : reading.views) {
    size = std::max(size, bounds(view.strokes).diagonal());
  }
  return axes.sight_sign > 0 ? -0.0313 * size : 1.0313 * size;
}

}  // namespace

Cells cells_with_cutters(MergedModel model, const drawing::Reading& reading) {
  std::vector<Cutter> cutters;
  for (std::size_t index = 0; index < reading.views.size(); ++index) {
    const drawing::ViewAxes& axes = reading.views[index].axes;
    for (const drawing::Slice& slice : reading.views[index].cut) {
      const double before = before_part(reading, axes);
      const Vec3 low = lift(axes.sight, slice.area.low, std::min(before, slice.depth));
      const Vec3 high = lift(axes.sight, slice.area.high, std::max(before, slice.depth));
      cutters.push_back({index, model.merge(make_box(high - low), translation(low))});
    }
  }
  Cells cells = cells_of(std::move(model));
  cells.cutters = std::move(cutters);
  return cells;
}

bool is_cut_away(const Cells& cells, std::size_t view, Volume cell) {
  const std::vector<Primitive>& cover = cells.complex()[cell].cover;
  return std::any_of(cells.cutters.begin(), cells.cutters.end(), [&](const Cutter& cutter) {
    return cutter.view == view && std::find(cover.begin(), cover.end(), cutter.box) != cover.end();
  });
}

std::vector<std::uint32_t> uncut_cells(const Cells& cells) {
  const Complex& complex = cells.complex();
  const auto is_cutter = [&](const Source& source) {
    return std::any_of(cells.cutters.begin(), cells.cutters.end(),
                       [&](const Cutter& cutter) { return cutter.box == source.primitive; });
  };
  DisjointSets wholes(complex.volumes.capacity());
  for (const Face face : cells.faces) {
    const Sources& sources = complex[face].sources;
    if (!std::all_of(sources.begin(), sources.end(), is_cutter)) continue;
    wholes.unite(volume_of(complex, {face, true}).index, volume_of(complex, {face, false}).index);
  }
  std::vector<std::uint32_t> lowest(complex.volumes.capacity());
  for (std::uint32_t cell = 0; cell < lowest.size(); ++cell) lowest[cell] = wholes.find(cell);
  return lowest;
}

}  // namespace kumiki::reconstruct
