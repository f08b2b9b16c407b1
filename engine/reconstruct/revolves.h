#pragma once

#include <set>
#include <vector>

#include "reconstruct/faceting.h"
#include "reconstruct/figures.h"
#include "reconstruct/profiles.h"
#include "reconstruct/sheets.h"

namespace kumiki::reconstruct {

/// A cone, sphere or torus about the centre of a group of arcs.
struct Revolve {
  int axis = 0;
  const ArcGroup* group = nullptr;
  Profile profile;
};

/// Each sphere comes once, about the axis on which most circles are centred.
std::vector<Revolve> find_revolves(const Figures& figures);

/// The strokes from which those revolves were folded that meet a drawn circle.
std::set<const Stroke*> silhouettes_of(const std::vector<Revolve>& revolves);

void add_revolve(const Figures& figures, const Revolve& revolve, const Faceting& faceting,
                 Sheets& sheets);

}  // namespace kumiki::reconstruct
