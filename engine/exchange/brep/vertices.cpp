#include <algorithm>

#include "exchange/brep/settle.h"
#include "exchange/brep/stages.h"
#include "exchange/brep/tolerances.h"

namespace kumiki::brep {
namespace {

/// A vertex moves by no more than this many widths of a facet.
constexpr double kFarthestMove = 3;

}  // namespace

void place_vertices(Boundary& boundary, Faults& faults) {
  const std::vector<Indices> uses = boundary.uses_by_vertex();
  for (Index vertex = 0; vertex < uses.size(); ++vertex) {
    Supports supports;
    Indices faces;
    double reach = 0;
    for (const EdgeUse use : uses[vertex]) {
      const BoundaryEdge& edge = boundary.edges[use / 2];
      const double own = boundary.reach_of(edge);
      reach = std::max(reach, own);
      if (own > 0 && edge.arc.curve.kind != Curve::Kind::spline) {
        supports.curves.push_back(&edge.arc.curve);
      }
      if (boundary.face_of(use) == kNone) continue;
      faces.push_back(boundary.face_of(use));
      supports.surfaces.push_back(&boundary.faces[faces.back()].surface);
    }
    if (reach == 0) continue;
    Vec3& position = boundary.vertices[vertex];
    const BoundaryEdge& edge = boundary.edges[uses[vertex][0] / 2];
    if (uses[vertex].size() == 2 && edge.from == edge.to && edge.arc.curve.periodic()) {
      position = edge.arc.curve.at(0);
      continue;
    }
    const Vec3 settled = supports.settle(position);
    if (supports.gap(settled) <= kWidestGap &&
        length(settled - position) <= kFarthestMove * reach) {
      position = settled;
    } else {
      faults.push_back(faces);
    }
  }
}

}  // namespace kumiki::brep
