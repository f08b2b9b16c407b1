#include "reconstruct/costs.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <set>
#include <tuple>

#include "reconstruct/figures.h"
#include "reconstruct/patterns.h"
#include "topology/adjacency.h"

namespace kumiki::reconstruct {
namespace {

/// This much of the cost of an unexplained line is spared if it is only too long.
constexpr Cost kMiddleCost = 2 * kFaultCost;
constexpr Cost kPieceCost = 100'000;
constexpr Cost kConcaveEdgeCost = 2;
constexpr Cost kBlockedBoreCost = 2;
constexpr Cost kSurfaceCost = 1;
constexpr Cost kPartlySquareCost = 30;
constexpr Cost kOddHoleCost = 7 * kFaultCost;

// People draw a wrong line a little more often than they forget a visible one, but hardly a wrong
// circle. If they draw no hidden line at all, they leave out as many as it takes.
Cost line_cost(Fault::Kind kind, const drawing::Reading& reading, Dashes dashes,
               const drawing::View& view, std::size_t line) {
  switch (kind) {
    case Fault::Kind::unexplained:
      return view.strokes[line].is_circle() ? 3 * kUnexplainedLineCost
                                            : kUnexplainedLineCost - kMiddleCost;
    case Fault::Kind::unfilled:
    case Fault::Kind::rib:
      return kUnexplainedLineCost;
    case Fault::Kind::thread:
      return kFaultCost / 4;
    case Fault::Kind::wrong_kind:
      return 5 * kFaultCost;
    case Fault::Kind::assumed_visible:
      return (view.section ? 5 : 9) * kFaultCost;
    case Fault::Kind::assumed_hidden:
      break;
  }
  const auto& views = reading.views;
  const bool sectioned =
      std::any_of(views.begin(), views.end(), [](const auto& one) { return one.section; });
  if (has_dashes(view) || dashes == Dashes::lost) return (sectioned ? 2 : 5) * kFaultCost;
  return (std::any_of(views.begin(), views.end(), has_dashes) && !sectioned ? 2 : 1) * kFaultCost;
}

// A cylinder that no view sees as an arc is a guess, and one that is partly square a poor one.
void charge_unseen_cylinders(const Boundary& boundary, int axis, Optimiser& optimiser) {
  const Cells& cells = boundary.cells();
  std::map<std::uint32_t, std::vector<Literal>> used;
  std::map<std::uint32_t, std::vector<Literal>> squared;
  for (std::size_t edge = 0; edge < cells.edges.size(); ++edge) {
    const std::vector<Wing>& wings = cells.edges[edge].wings;
    for (const Joint& joint : boundary.joints(edge)) {
      for (const std::uint32_t index : {joint.first->surface, joint.second->surface}) {
        const Surface& surface = cells.surfaces[index];
        if (surface.kind != Surface::Kind::cylinder || std::abs(surface.axis[axis]) < 1) continue;
        const bool runs_on = std::count_if(wings.begin(), wings.end(), [&](const Wing& wing) {
                               return wing.surface == index;
                             }) > 1;
        used[index].push_back(joint.present);
        if (joint.kind == Joint::Kind::tangent && runs_on) squared[index].push_back(joint.present);
      }
    }
  }
  for (const auto& [index, joints] : used) {
    optimiser.penalise(boundary.circuit().any(joints), kSurfaceCost);
    optimiser.penalise(boundary.circuit().any(squared[index]), kPartlySquareCost);
  }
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

std::vector<Literal> charge_faults(const std::vector<Fault>& faults,
                                   const drawing::Reading& reading, Dashes dashes, Circuit& circuit,
                                   Optimiser& optimiser) {
  std::map<std::tuple<Fault::Kind, std::size_t, std::size_t>, std::set<Literal>> lines;
  std::vector<Literal> glaring;
  for (const Fault& fault : faults) {
    lines[{fault.kind, fault.view, fault.line}].insert(fault.when);
    if (fault.kind == Fault::Kind::assumed_hidden || fault.kind == Fault::Kind::thread) continue;
    if (fault.kind != Fault::Kind::unexplained) {
      glaring.push_back(fault.when);
      continue;
    }
    const double middle = length(reading.views[fault.view].strokes[fault.line]) / 2;
    if (middle < fault.part.low || middle >= fault.part.high) continue;
    optimiser.penalise(fault.when, kMiddleCost);
    glaring.push_back(fault.when);
  }
  for (const auto& [line, pieces] : lines) {
    const auto [kind, view, index] = line;
    optimiser.penalise(circuit.any({pieces.begin(), pieces.end()}),
                       line_cost(kind, reading, dashes, reading.views[view], index));
    if (kind == Fault::Kind::assumed_hidden) continue;
    for (const Literal piece : pieces) optimiser.penalise(piece, kPieceCost);
  }
  return glaring;
}

void charge_conventions(const Boundary& boundary, const drawing::Reading& reading,
                        Optimiser& optimiser) {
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

  std::set<int> unseen{0, 1, 2};
  for (const drawing::View& view : reading.views) unseen.erase(view.axes.sight);
  for (const int axis : unseen) charge_unseen_cylinders(boundary, axis, optimiser);
  if (cells.cutters.empty()) return;
  for (const Literal odd : odd_holes(boundary)) optimiser.penalise(odd, kOddHoleCost);
}

}  // namespace kumiki::reconstruct
