#pragma once

#include <vector>

#include "drawing/arrangement.h"
#include "drawing/reading.h"

namespace kumiki::drawing {

/// An arrangement with its views in model millimetres.
struct Candidate {
  Arrangement arrangement;
  std::vector<View> views;
};

/// Of the candidates for one set of clusters, keeps the standard ones, and others whose views agree
/// about as well as any do. Those that agree clearly worse than the best go last.
std::vector<Candidate> shortlist(std::vector<Candidate> candidates);

}  // namespace kumiki::drawing
