#include "drawing/shortlist.h"

#include <map>
#include <utility>

#include "drawing/reconcile.h"

namespace kumiki::drawing {
namespace {

/// Agreements that differ by less do not tell two arrangements apart.
constexpr double kAgreementMargin = 0.08;
/// Views that agree less are not put in an unusual arrangement.
constexpr double kMinAgreement = 0.7;
/// Each reading costs a search, so no more unusual ones than this are kept for each angle.
constexpr int kMaxUnusual = 3;

}  // namespace

std::vector<Candidate> shortlist(std::vector<Candidate> candidates) {
  std::vector<double> agreements;
  double best = 0;
  for (const Candidate& candidate : candidates) {
    agreements.push_back(agreement(candidate.views));
    // Fewer views agree more easily, so they set no standard.
    if (candidate.views.size() == candidates.front().views.size()) {
      best = std::max(best, agreements.back());
    }
  }
  std::vector<Candidate> kept;
  std::map<Projection, int> unusual;
  for (const bool good : {true, false}) {
    for (std::size_t i = 0; i < candidates.size(); ++i) {
      if (good != (agreements[i] >= best - kAgreementMargin)) continue;
      const Arrangement& arrangement = candidates[i].arrangement;
      if (arrangement.standard || (good && agreements[i] >= kMinAgreement &&
                                   ++unusual[arrangement.projection] <= kMaxUnusual)) {
        kept.push_back(std::move(candidates[i]));
      }
    }
  }
  return kept;
}

}  // namespace kumiki::drawing
