#include "reconstruct/search.h"

#include <algorithm>
#include <map>

#include "geometry/disjoint_sets.h"
#include "model/cells.h"
#include "model/measure.h"
#include "reconstruct/cutters.h"
#include "topology/adjacency.h"
#include "topology/locate.h"

namespace kumiki::reconstruct {
namespace {

/// What it costs to turn one edge into clauses, in steps.
constexpr std::int64_t kExactEdgeSteps = 1000;
constexpr std::int64_t kLenientEdgeSteps = 3000;
/// A cell thinner than this share of the grain lies between two facetings of one surface.
constexpr double kSliver = 0.1;

std::array<std::uint32_t, 2> cells_beside(const Complex& complex, Face face) {
  return {volume_of(complex, {face, false}).index, volume_of(complex, {face, true}).index};
}

}  // namespace

Search::Search(const Cells& cells, const drawing::Reading& reading, const Options& options,
               double grain, Budget& budget)
    : cells_(cells), material_(cells.complex().volumes.capacity(), kFalse) {
  Solver& solver = circuit_.solver();
  const std::vector<std::uint32_t> uncut = uncut_cells(cells);
  for (const Volume cell : cells.complex().volumes) {
    const std::uint32_t whole = uncut[cell.index];
    if (cell == kOutside) continue;
    material_[cell.index] = whole == cell.index ? solver.new_variable() : material_[whole];
  }
  find_distinct_cells(grain);
  demand_another([](Volume) { return false; });

  const Boundary boundary(cells, material_, circuit_);
  std::vector<Literal> non_manifold;
  for (std::size_t edge = 0; edge < cells.edges.size(); ++edge) {
    non_manifold.push_back(boundary.non_manifold(edge));
  }
  std::vector<Fault> faults =
      find_faults(boundary, reading, {options.dashes == Dashes::kept, !options.exact});
  if (options.exact) {
    const auto is_forbidden = [](const Fault& fault) { return fault.kind != Fault::Kind::thread; };
    for (const Fault& fault : faults) {
      if (is_forbidden(fault)) solver.add_clause({~fault.when});
    }
    std::erase_if(faults, is_forbidden);
    for (const Literal edge : non_manifold) solver.add_clause({~edge});
  } else {
    optimiser_.penalise(circuit_.any(non_manifold), kNonManifoldCost);
  }
  if (options.dashes == Dashes::lost) optimiser_.penalise(kTrue, lost_dashes_cost(options.exact));
  glaring_ = charge_faults(faults, reading, options.dashes, circuit_, optimiser_);
  charge_conventions(boundary, reading, optimiser_);
  one_body_ = solver.new_variable();
  optimiser_.penalise(~one_body_, kSeveralBodiesCost);
  budget.spend(static_cast<std::int64_t>(cells.edges.size()) *
               (options.exact ? kExactEdgeSteps : kLenientEdgeSteps));
}

void Search::find_distinct_cells(double grain) {
  const Complex& complex = cells_.complex();
  std::vector<double> areas(material_.size());
  for (const Face face : cells_.faces) {
    const double area = area_of(complex, face);
    for (const std::uint32_t cell : cells_beside(complex, face)) areas[cell] += area;
  }
  sizes_.resize(material_.size());
  for (const Volume cell : complex.volumes) {
    if (material_[cell.index] == kFalse) continue;
    const double size = sizes_[cell.index] = size_of(complex, cell);
    if (size > grain * grain * grain && 2 * size / areas[cell.index] > kSliver * grain) {
      distinct_.push_back(cell);
    }
  }
}

std::optional<Choice> Search::next(Cost limit, Budget& budget) {
  Optimiser::Result best;
  do {
    Optimiser::Result found = optimiser_.cheapest(limit, budget);
    if (!found.proven && !found.assignment) found.assignment = std::move(best.assignment);
    if (!found.proven && found.cost == limit) found.cost = best.cost + kSeveralBodiesCost;
    best = std::move(found);
    cut_short_ = cut_short_ || !best.proven;
    if (!best.assignment) return std::nullopt;
  } while (best.proven && best.assignment->holds(one_body_) && demand_one_body(*best.assignment));

  const bool in_pieces = !best.assignment->holds(one_body_);
  Choice choice{{}, best.cost, in_pieces, in_pieces};
  for (const Literal fault : glaring_) choice.poor = choice.poor || best.assignment->holds(fault);
  for (const Literal cell : material_) {
    choice.selection.volumes.push_back(best.assignment->holds(cell));
  }
  demand_another([&](Volume cell) { return choice.selection.has(cell); });
  return choice;
}

void Search::demand_another(const std::function<bool(Volume)>& is_material) {
  std::vector<Literal> differences;
  for (const Volume cell : distinct_) {
    differences.push_back(is_material(cell) ? ~material_[cell.index] : material_[cell.index]);
  }
  circuit_.solver().add_clause(std::move(differences));
}

void Search::exclude(const Cells& coarser, const std::vector<Selection>& solids) {
  std::vector<Volume> homes(material_.size());
  for (const Volume cell : distinct_) {
    const Vec3 inside = point_inside(cells_.complex(), cell);
    homes[cell.index] = volume_at(coarser.complex(), Point::on_grid(inside));
  }
  for (const Selection& solid : solids) {
    demand_another([&](Volume cell) { return solid.has(homes[cell.index]); });
  }
}

bool Search::exhausted(Budget& budget) {
  return circuit_.solver().solve({}, budget) == Solver::Answer::unsatisfiable;
}

// If the solid falls apart, learns for each body that it needs a neighbour, and returns true.
bool Search::demand_one_body(const Assignment& assignment) {
  const auto is_material = [&](std::uint32_t cell) { return assignment.holds(material_[cell]); };
  DisjointSets bodies(material_.size());
  for (const Face face : cells_.faces) {
    const auto [a, b] = cells_beside(cells_.complex(), face);
    if (is_material(a) && is_material(b)) bodies.unite(a, b);
  }
  std::map<std::uint32_t, std::uint32_t> largest_cells;
  std::uint32_t largest = kOutside.index;
  for (std::uint32_t cell = 0; cell < material_.size(); ++cell) {
    if (!is_material(cell)) continue;
    std::uint32_t& leader = largest_cells.try_emplace(bodies.find(cell), cell).first->second;
    if (sizes_[cell] > sizes_[leader]) leader = cell;
    if (sizes_[cell] > sizes_[largest]) largest = cell;
  }
  std::map<std::uint32_t, std::vector<Literal>> clauses;
  for (const Face face : cells_.faces) {
    auto [inner, outer] = cells_beside(cells_.complex(), face);
    if (is_material(outer)) std::swap(inner, outer);
    if (is_material(inner) && !is_material(outer)) {
      clauses[bodies.find(inner)].push_back(material_[outer]);
    }
  }
  clauses.erase(bodies.find(largest));
  for (auto& [body, clause] : clauses) {
    clause.insert(clause.end(), {~one_body_, ~material_[largest], ~material_[largest_cells[body]]});
    circuit_.solver().add_clause(clause);
  }
  return !clauses.empty();
}

}  // namespace kumiki::reconstruct
