#include "reconstruct/candidates.h"

#include <set>

#include "reconstruct/cylinders.h"
#include "reconstruct/flat_sweeps.h"
#include "reconstruct/inclined_cylinders.h"
#include "reconstruct/oblique_planes.h"
#include "reconstruct/patterns.h"
#include "reconstruct/revolves.h"

namespace kumiki::reconstruct {

Candidates candidate_surfaces(const Figures& figures, Breadth breadth) {
  const bool trust_gaps = breadth < Breadth::untrimmed;
  std::vector<Revolve> revolves = find_revolves(figures);
  const std::vector<InclinedCylinder> inclined = find_inclined_cylinders(figures);
  std::set<const Stroke*> silhouettes = silhouettes_of(revolves);
  for (const InclinedCylinder& cylinder : inclined) {
    silhouettes.insert(cylinder.silhouettes.begin(), cylinder.silhouettes.end());
  }
  const auto unswept = breadth == Breadth::supported ? std::set<const Stroke*>{} : silhouettes;

  Sheets sheets;
  const PlaneLevels planes = add_level_planes(figures, trust_gaps, sheets);
  if (breadth == Breadth::guessed) add_guessed_planes(figures, planes, sheets);
  repeat_sectioned_holes(figures, revolves, sheets);
  add_sloping_planes(figures, unswept, sheets);
  // A short or flat curve may be drawn straight in the views that do not see it as an arc.
  const bool three_views =
      figures.along[0].drawn() && figures.along[1].drawn() && figures.along[2].drawn();
  const bool all =
      add_oblique_planes(figures, breadth == Breadth::supported && three_views ? 1 : 3, sheets);
  for (int axis = 0; axis < 3; ++axis) {
    for (const ArcGroup& group : figures.along[axis].arc_groups) {
      const Hub hub = make_hub(figures, axis, group, planes, silhouettes);
      add_cylinders(figures, hub, unswept, trust_gaps, sheets);
      if (!trust_gaps || figures.is_cut_through(axis, group.centre))
        add_undrawn_cylinders(figures, hub, sheets);
      for (const Revolve& revolve : revolves) {
        if (revolve.group == &group) add_revolve(figures, revolve, hub.faceting, sheets);
      }
    }
  }
  for (const InclinedCylinder& cylinder : inclined) {
    add_inclined_cylinder(cylinder, figures.overshoot, sheets);
  }
  return {sheets.primitives(), all};
}

}  // namespace kumiki::reconstruct
