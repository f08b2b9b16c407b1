#include "reconstruct/stages.h"

#include <algorithm>
#include <string>

#include "geometry/error.h"
#include "reconstruct/figures.h"
#include "reconstruct/solution.h"

namespace kumiki::reconstruct {
namespace {

constexpr std::size_t kMaxCellsShown = 500;

bool is_candidate(const CellEdge& edge, const drawing::Reading& reading, double tolerance) {
  const auto is_drawn = [&](const drawing::View& view) {
    const Vec2 from = flatten(view.axes.sight, edge.from);
    const Vec2 to = flatten(view.axes.sight, edge.to);
    return distance(from, to) <= tolerance ||
           std::any_of(view.strokes.begin(), view.strokes.end(), [&](const Stroke& stroke) {
             return std::max(distance(stroke, from), distance(stroke, to)) <= tolerance;
           });
  };
  const auto on_another = [&](const Wing& wing) { return wing.surface != edge.wings[0].surface; };
  return std::any_of(edge.wings.begin(), edge.wings.end(), on_another) &&
         std::all_of(reading.views.begin(), reading.views.end(), is_drawn);
}

}  // namespace

Stages stages_of(const Cells& cells, const drawing::Reading& reading) {
  const Complex& complex = cells.complex();
  if (static_cast<std::size_t>(complex.volumes.size()) > kMaxCellsShown + 1) {
    throw Error("too-complex", "the stages can be shown for " + std::to_string(kMaxCellsShown) +
                                   " cells at most; take a simpler drawing");
  }
  Stages stages;
  const double tolerance = tolerance_of(reading);
  for (const CellEdge& edge : cells.edges) {
    if (is_candidate(edge, reading, tolerance + std::max(edge.slack[0], edge.slack[1]))) {
      stages.wireframe.push_back({edge.from, edge.to});
    }
  }
  for (const Volume cell : complex.volumes) {
    if (cell == kOutside) continue;
    Selection alone;
    alone.volumes.resize(complex.volumes.capacity());
    alone.volumes[cell.index] = true;
    stages.cells.emplace_back(cell, faces_of(cells, alone));
  }
  return stages;
}

}  // namespace kumiki::reconstruct
