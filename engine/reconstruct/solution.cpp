#include "reconstruct/solution.h"

#include <algorithm>
#include <utility>

#include "model/measure.h"
#include "model/mesh.h"
#include "model/shapes/solids.h"
#include "reconstruct/faceting.h"
#include "reconstruct/fault_lines.h"
#include "reconstruct/figures.h"

namespace kumiki::reconstruct {
namespace {

// Merges a solution's primitives, and selects the volumes that lie in its body alone.
std::pair<Cells, Selection> build(const Solution& solution) {
  MergedModel model;
  const std::vector<Primitive> body{model.merge(make_mesh(solution.body))};
  for (const Hole& hole : solution.holes) {
    model.merge(hole.top_radius == hole.radius
                    ? make_cylinder(hole.radius, hole.height, kSegments)
                    : make_cone(hole.radius, hole.top_radius, hole.height, kSegments),
                hole.placement());
  }
  Selection solid;
  solid.volumes.resize(model.complex().volumes.capacity());
  for (const Volume cell : model.complex().volumes) {
    solid.volumes[cell.index] = model.complex()[cell].cover == body;
  }
  return {cells_of(std::move(model)), std::move(solid)};
}

}  // namespace

FaceList faces_of(const Cells& cells, const Selection& solid) {
  const Mesh mesh = boundary_mesh(cells.model, solid);
  FaceList list{mesh.positions, {}, {}, {}};
  std::vector<std::optional<std::uint32_t>> indices(mesh.surfaces.size());
  for (std::size_t i = 0; i < mesh.triangles.size(); ++i) {
    const std::uint32_t surface = mesh.triangle_surfaces[i];
    if (mesh.surfaces[surface].curved() && !indices[surface]) {
      indices[surface] = list.surfaces.size();
      list.surfaces.push_back(mesh.surfaces[surface]);
    }
    list.faces.emplace_back(mesh.triangles[i].begin(), mesh.triangles[i].end());
    list.face_surfaces.push_back(indices[surface]);
  }
  return list;
}

Solution verified_solution(const std::shared_ptr<const Cells>& cells, Selection solid,
                           const drawing::Reading& reading, const Verification& verification) {
  const double tolerance = tolerance_of(reading);
  Solution solution;
  solution.cells = cells;
  solution.chosen = solid;
  solution.holes = fill_holes(*cells, solid, tolerance);
  solution.body = faces_of(*cells, solid);

  const auto [built, selection] = build(solution);
  const Measures measures = measure(built.complex(), selection);
  solution.volume = measures.volume;
  solution.size = measures.bounds.high - measures.bounds.low;

  std::vector<Literal> material;
  for (const bool inside : selection.volumes) material.push_back(inside ? kTrue : kFalse);
  Circuit constants;
  const Boundary boundary(built, std::move(material), constants);
  const std::vector<Fault> faults = find_faults(boundary, reading, {verification.line_kinds, true});
  if (verification.edges) solution.edges = linked_edges(boundary, reading);
  solution.unexplained = unexplained_lines(faults, reading);
  solution.assumed = assumed_lines(faults, tolerance);
  return solution;
}

}  // namespace kumiki::reconstruct
