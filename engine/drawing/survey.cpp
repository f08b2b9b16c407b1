#include "drawing/survey.h"

#include <set>
#include <utility>

#include "drawing/annotation.h"
#include "drawing/dashes.h"
#include "drawing/facets.h"
#include "drawing/hatching.h"
#include "drawing/marks.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

constexpr std::size_t kMaxPensTried = 8;

struct Attempt {
  ClusterOptions options;
  /// The solid lines of these pens are no edges, but have the role `dropped_as`.
  std::vector<int> dropped_pens;
  Role dropped_as = Role::kOther;
};

/// A layer's name misleads where nothing else is left: a part may well be called "frame".
void distrust_names(Sheet& sheet) {
  if (!with_role(sheet.marks, Role::kVisible).marks.empty()) return;
  for (Mark& mark : sheet.marks) {
    if (mark.role == Role::kFrame || mark.role == Role::kOther) mark.role = Role::kVisible;
  }
}

/// Joins what is drawn in pieces and sets annotation aside. Returns the first attempt to make.
Attempt prepare(Sheet& sheet) {
  distrust_names(sheet);
  std::vector<int> pens = set_aside_dimensions(sheet);
  join_facets(sheet.marks);
  join_dashes(sheet.marks);
  const double touch = kTouchShare * typical_length(sheet.marks);
  set_aside_hatching(sheet.marks, touch);
  return {{touch, true}, std::move(pens), Role::kDimension};
}

std::vector<Attempt> further_attempts(const Sheet& sheet, const Attempt& first) {
  std::vector<Attempt> attempts;
  if (!first.dropped_pens.empty()) attempts.push_back({first.options, {}});
  const double touch = first.options.touch;
  for (const ClusterOptions options :
       {ClusterOptions{4 * touch, true}, {touch, false}, {4 * touch, false}, {touch / 8, true}}) {
    attempts.push_back({options, first.dropped_pens, first.dropped_as});
  }
  std::set<int> pens;
  for (const Mark& mark : sheet.marks) {
    if (mark.role == Role::kVisible && pens.size() < kMaxPensTried) pens.insert(mark.pen);
  }
  for (const int pen : pens) {
    if (pens.size() == 1) break;
    attempts.push_back({first.options, first.dropped_pens});
    attempts.back().dropped_pens.push_back(pen);
  }
  return attempts;
}

Survey clustered(Sheet sheet, const Attempt& attempt) {
  const std::vector<int>& pens = attempt.dropped_pens;
  for (Mark& mark : sheet.marks) {
    if (mark.role == Role::kVisible &&
        std::find(pens.begin(), pens.end(), mark.pen) != pens.end()) {
      mark.role = attempt.dropped_as;
    }
  }
  std::vector<Cluster> clusters = find_clusters(sheet, attempt.options);
  return {std::move(sheet), std::move(clusters), std::nullopt};
}

/// Without the pen of a lone view's outline, its holes would pass for views.
bool lies_in_dropped_outline(const Survey& survey, const Survey& first) {
  const Rect& hub = survey.clusters[survey.layout->views.front().cluster].box;
  return !survey.layout->is_full() &&
         std::any_of(first.clusters.begin(), first.clusters.end(), [&](const Cluster& cluster) {
           return !cluster.worded && cluster.box.contains(hub.padded(0.05 * hub.diagonal()));
         });
}

}  // namespace

Survey survey_sheet(Sheet sheet) {
  const Attempt first = prepare(sheet);
  Survey best = clustered(sheet, first);
  best.layout = find_layout(best.clusters, best.sheet);
  if (best.layout && best.layout->is_full()) return best;
  const Survey plain = best;
  for (const Attempt& attempt : further_attempts(sheet, first)) {
    Survey next = clustered(sheet, attempt);
    next.layout = find_layout(next.clusters, next.sheet);
    if (!next.layout || (best.layout && next.layout->score < 1.5 * best.layout->score)) continue;
    const bool drops_more = attempt.dropped_pens.size() > first.dropped_pens.size();
    if (!drops_more || !lies_in_dropped_outline(next, plain)) best = std::move(next);
  }
  return best;
}

Survey survey_view(Sheet sheet) {
  const Attempt first = prepare(sheet);
  Survey survey = clustered(sheet, first);
  if (!survey.clusters.empty()) return survey;
  return clustered(std::move(sheet), {{4 * first.options.touch, false}, {}});
}

}  // namespace kumiki::drawing
