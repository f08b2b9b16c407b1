#pragma once

#include <vector>

#include "reconstruct/faults.h"
#include "reconstruct/optimiser.h"

/// What makes one solid a better answer than another.
namespace kumiki::reconstruct {

/// The unit in which faulty lines are charged. All conventions together cost less.
constexpr Cost kFaultCost = 10'000'000'000;
constexpr Cost kUnexplainedLineCost = 8 * kFaultCost;
constexpr Cost kSeveralBodiesCost = 6 * kFaultCost;
constexpr Cost kNonManifoldCost = 4 * kFaultCost;

/// What is made of the difference between solid and dashed lines.
enum class Dashes {
  kept,
  ignored,
  lost,  ///< The file draws its hidden lines solid, as FreeCAD's and Inkscape's DXF files do.
};

/// For supposing that dashes were lost. It is a bolder guess where the lines have faults besides.
constexpr Cost lost_dashes_cost(bool exact) { return (exact ? 4 : 16) * kFaultCost; }

/// Charges for each line that has a fault, and a little for each faulty piece of it. Returns
/// the glaring ones: all but undrawn hidden lines, threads, and lines that are only too long.
std::vector<Literal> charge_faults(const std::vector<Fault>& faults,
                                   const drawing::Reading& reading, Dashes dashes, Circuit& circuit,
                                   Optimiser& optimiser);

/// Charges for each pair of surfaces that meet in a concave edge, each bore that is blocked, and
/// each surface. So holes go through, and equal patterns get equal readings. Where a section shows
/// one hole of a pattern, it charges as for a fault for each other that differs.
void charge_conventions(const Boundary& boundary, const drawing::Reading& reading,
                        Optimiser& optimiser);

}  // namespace kumiki::reconstruct
