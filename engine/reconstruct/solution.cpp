#include "reconstruct/solution.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <utility>

#include "geometry/disjoint_sets.h"
#include "model/measure.h"
#include "model/mesh.h"
#include "model/shapes/solids.h"
#include "reconstruct/cutters.h"
#include "reconstruct/faceting.h"
#include "reconstruct/fault_lines.h"
#include "reconstruct/figures.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

/// Two facetings of one solid differ in volume by less than this share.
constexpr double kSameVolume = 1e-3;

// Merges a solution's primitives, and selects the volumes that lie in its body alone.
std::pair<Cells, Selection> build(const Solution& solution, const drawing::Reading& reading) {
  MergedModel model;
  const Primitive body = model.merge(make_mesh(solution.body));
  std::set<Primitive> holes;
  for (const Hole& hole : solution.holes) {
    holes.insert(model.merge(hole.top_radius == hole.radius
                                 ? make_cylinder(hole.radius, hole.height, kSegments)
                                 : make_cone(hole.radius, hole.top_radius, hole.height, kSegments),
                             hole.placement()));
  }
  Cells cells = cells_with_cutters(std::move(model), reading);
  Selection solid;
  solid.volumes.resize(cells.complex().volumes.capacity());
  for (const Volume cell : cells.complex().volumes) {
    const std::vector<Primitive>& cover = cells.complex()[cell].cover;
    solid.volumes[cell.index] =
        std::find(cover.begin(), cover.end(), body) != cover.end() &&
        std::none_of(cover.begin(), cover.end(), [&](Primitive id) { return holes.contains(id); });
  }
  return {std::move(cells), std::move(solid)};
}

std::size_t count_bodies(const Cells& cells, const Selection& solid) {
  DisjointSets bodies(solid.volumes.size());
  std::size_t count = std::count(solid.volumes.begin(), solid.volumes.end(), true);
  for (const Face face : cells.faces) {
    const Volume front = volume_of(cells.complex(), {face, true});
    const Volume back = volume_of(cells.complex(), {face, false});
    if (solid.has(front) && solid.has(back) && bodies.unite(front.index, back.index)) --count;
  }
  return count;
}

Solution projected(const std::shared_ptr<const Cells>& cells, Selection solid,
                   const drawing::Reading& reading, const Verification& verification, bool aslant) {
  const double tolerance = tolerance_of(reading);
  Solution solution;
  solution.cells = cells;
  solution.chosen = solid;
  solution.holes = fill_holes(*cells, solid, tolerance, aslant);
  solution.body = faces_of(*cells, solid);

  const auto [built, selection] = build(solution, reading);
  const Measures measures = measure(built.complex(), selection);
  solution.volume = measures.volume;
  solution.size = measures.bounds.high - measures.bounds.low;

  std::vector<Literal> material;
  for (const bool inside : selection.volumes) material.push_back(inside ? kTrue : kFalse);
  Circuit constants;
  const Boundary boundary(built, std::move(material), constants);
  const std::vector<Fault> faults = find_faults(boundary, reading, {verification.line_kinds, true});
  if (verification.edges) solution.edges = linked_edges(boundary, reading);
  for (const Fault& fault : faults) {
    solution.has_rib = solution.has_rib || fault.kind == Fault::Kind::rib;
    solution.has_thread = solution.has_thread || fault.kind == Fault::Kind::thread;
  }
  solution.bodies = count_bodies(built, selection);
  solution.unexplained = unexplained_lines(faults, reading);
  solution.assumed = assumed_lines(faults, tolerance);
  return solution;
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

Solution verified_solution(const std::shared_ptr<const Cells>& cells, const Selection& solid,
                           const drawing::Reading& reading, const Verification& verification) {
  Solution bold = projected(cells, solid, reading, verification, true);
  const bool aslant = std::any_of(bold.holes.begin(), bold.holes.end(),
                                  [](const Hole& hole) { return hole.cut_aslant; });
  if (bold.exact() || !aslant) return bold;
  Solution safe = projected(cells, solid, reading, verification, false);
  const bool same = bold.unexplained.size() <= safe.unexplained.size() &&
                    bold.assumed.size() <= safe.assumed.size() &&
                    std::abs(bold.volume / safe.volume - 1) < kSameVolume;
  return same ? std::move(bold) : std::move(safe);
}

}  // namespace kumiki::reconstruct
