#include "reconstruct/costs.h"

#include <algorithm>
#include <map>
#include <set>
#include <tuple>

#include "reconstruct/figures.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

constexpr Cost kPieceCost = 100'000;
constexpr Cost kConcaveEdgeCost = 2;
constexpr Cost kBlockedBoreCost = 2;
constexpr Cost kSurfaceCost = 1;

// People draw a wrong line a little more often than they forget a visible one, but hardly a wrong
// circle. If they draw no hidden line at all, they leave out as many as it takes.
Cost line_cost(Fault::Kind kind, const Stroke* stroke, bool has_hidden_lines) {
  switch (kind) {
    case Fault::Kind::unexplained:
      return stroke->is_circle() ? 3 * kUnexplainedLineCost : kUnexplainedLineCost;
    case Fault::Kind::wrong_kind:
      return 5 * kFaultCost;
    case Fault::Kind::assumed_visible:
      return 9 * kFaultCost;
    case Fault::Kind::assumed_hidden:
      break;
  }
  return has_hidden_lines ? 5 * kFaultCost : kFaultCost;
}

// Charges for each cylinder that is the wall of a bore somewhere and holds material elsewhere.
void charge_blocked_bores(const Boundary& boundary, Optimiser& optimiser) {
  const Cells& cells = boundary.cells();
  Circuit& circuit = boundary.circuit();
  std::vector<std::vector<Literal>> hollow(cells.surfaces.size());
  std::vector<std::vector<Literal>> filled(cells.surfaces.size());
  for (const CellEdge& edge : cells.edges) {
    for (const Wing& wing : edge.wings) {
      const Surface& surface = cells.surfaces[wing.surface];
      if (surface.kind != Surface::Kind::cylinder) continue;
      const bool outward = dot(wing.normal, normal_at(surface, edge.from)) > 0;
      const Literal inner = boundary.material(outward ? wing.back : wing.front);
      const Literal outer = boundary.material(outward ? wing.front : wing.back);
      hollow[wing.surface].push_back(circuit.both(outer, ~inner));
      filled[wing.surface].push_back(inner);
    }
  }
  for (std::size_t surface = 0; surface < hollow.size(); ++surface) {
    optimiser.penalise(circuit.both(circuit.any(hollow[surface]), circuit.any(filled[surface])),
                       kBlockedBoreCost);
  }
}

}  // namespace

void charge_faults(const std::vector<Fault>& faults, const drawing::Reading& reading,
                   Circuit& circuit, Optimiser& optimiser) {
  std::map<std::tuple<Fault::Kind, std::size_t, std::size_t>, std::set<Literal>> lines;
  for (const Fault& fault : faults) lines[{fault.kind, fault.view, fault.line}].insert(fault.when);
  const bool dashes = has_hidden_lines(reading);
  for (const auto& [line, pieces] : lines) {
    const auto [kind, view, index] = line;
    const Stroke* stroke =
        kind == Fault::Kind::unexplained ? &reading.views[view].strokes[index] : nullptr;
    optimiser.penalise(circuit.any({pieces.begin(), pieces.end()}),
                       line_cost(kind, stroke, dashes));
    if (kind == Fault::Kind::assumed_hidden) continue;
    for (const Literal piece : pieces) optimiser.penalise(piece, kPieceCost);
  }
}

void charge_conventions(const Boundary& boundary, Optimiser& optimiser) {
  const Cells& cells = boundary.cells();
  Circuit& circuit = boundary.circuit();
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<Literal>> concave;
  for (std::size_t edge = 0; edge < cells.edges.size(); ++edge) {
    for (const Joint& joint : boundary.joints(edge)) {
      if (joint.kind != Joint::Kind::crease) continue;
      concave[std::minmax(joint.first->surface, joint.second->surface)].push_back(
          boundary.concave(joint));
    }
  }
  for (const auto& [surfaces, edges] : concave) {
    optimiser.penalise(circuit.any(edges), kConcaveEdgeCost);
  }
  std::vector<std::vector<Literal>> used(cells.surfaces.size());
  for (const Face face : cells.faces) {
    used[cells.face_surfaces[face.index]].push_back(boundary.parts(
        volume_of(cells.complex(), {face, true}), volume_of(cells.complex(), {face, false})));
  }
  for (const auto& faces : used) optimiser.penalise(circuit.any(faces), kSurfaceCost);
  charge_blocked_bores(boundary, optimiser);
}

}  // namespace kumiki::reconstruct
