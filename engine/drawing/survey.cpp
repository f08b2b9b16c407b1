#include "drawing/survey.h"

#include <set>
#include <utility>

#include "drawing/annotation.h"
#include "drawing/arrowheads.h"
#include "drawing/centre_marks.h"
#include "drawing/corner_layout.h"
#include "drawing/dashes.h"
#include "drawing/facets.h"
#include "drawing/hatching.h"
#include "drawing/marks.h"
#include "drawing/tolerances.h"

namespace kumiki::drawing {
namespace {

constexpr std::size_t kMaxPensTried = 8;
/// A further attempt must beat the score of those before it by this factor.
constexpr double kMinGain = 1.5;

struct Attempt {
  ClusterOptions options;
  /// The solid lines of these pens are no edges, but have the role `dropped_as`.
  std::vector<int> dropped_pens;
  Role dropped_as = Role::kOther;
};

/// A layer's name may mislead: a part may well be called "frame". Tells whether any mark changed.
bool distrust_names(Sheet& sheet) {
  bool changed = false;
  for (Mark& mark : sheet.marks) {
    if (mark.role != Role::kFrame && mark.role != Role::kOther) continue;
    mark.role = Role::kVisible;
    changed = true;
  }
  return changed;
}

/// Joins what is drawn in pieces and sets annotation aside. Returns the first attempt to make.
Attempt prepare(Sheet& sheet, const std::vector<LineCorrection>& lines) {
  if (with_role(sheet.marks, Role::kVisible).marks.empty()) distrust_names(sheet);
  find_drawn_arrowheads(sheet);
  std::vector<int> pens = set_aside_dimensions(sheet);
  if (sheet.grain == 0) {
    join_facets(sheet.marks);
    sheet.longest_lone_dash = join_dashes(sheet.marks);
  }
  const double touch = std::max(kTouchShare * typical_length(sheet.marks), 2 * sheet.grain);
  set_aside_hatching(sheet.marks, touch);
  set_aside_centre_marks(sheet.marks, touch);
  correct_lines(sheet, lines, touch / 2);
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
    if (mark.role != Role::kVisible || mark.pen == kUsersPen) continue;
    if (pens.size() < kMaxPensTried) pens.insert(mark.pen);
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
  return {std::move(sheet), std::move(clusters), {}};
}

/// A picture has no texts to tell its title block by, so a pair of symbols there may line up.
void drop_symbols(Survey& survey) {
  constexpr double kSmallestViewShare = 0.05;
  Rect all;
  for (const Mark& mark : survey.sheet.marks) all.include(bounds(mark.stroke));
  std::erase_if(survey.layouts, [&](const Layout& layout) {
    return survey.clusters[layout.hub()].box.diagonal() < kSmallestViewShare * all.diagonal();
  });
}

Survey laid_out(const Sheet& sheet, const Attempt& attempt) {
  Survey survey = clustered(sheet, attempt);
  survey.layouts = find_layouts(survey.clusters, survey.sheet);
  if (sheet.grain > 0) drop_symbols(survey);
  return survey;
}

double score_of(const Survey& survey) {
  return survey.layouts.empty() ? 0 : survey.layouts.front().score;
}

/// Without the pen of a lone view's outline, its holes would pass for views.
bool lies_in_dropped_outline(const Survey& survey, const std::vector<Cluster>& before) {
  const Rect& hub = survey.clusters[survey.layouts.front().hub()].box;
  const auto holds_hub = [&](const Cluster& cluster) {
    return cluster.box.contains(hub.padded(0.05 * hub.diagonal()));
  };
  return std::count_if(before.begin(), before.end(), holds_hub) >
         std::count_if(survey.clusters.begin(), survey.clusters.end(), holds_hub);
}

/// Whether the main view is a few open strokes, as a letter or a symbol is, and no outline with a
/// gap in it.
bool has_open_views(const Survey& survey) {
  const Cluster& hub = survey.clusters[survey.layouts.front().hub()];
  double drawn = 0;
  for (const std::size_t i : hub.outline) drawn += length(survey.sheet.marks[i].stroke);
  return hub.outline.size() < 4 || drawn < 1.5 * (hub.box.size().x + hub.box.size().y);
}

/// Three views that hold a fair share of the sheet's lines. Fewer lines may be the holes of views
/// whose outlines have gaps.
bool is_convincing(const Survey& survey) {
  if (survey.layouts.empty() || !survey.layouts.front().is_full()) return false;
  double in_views = 0;
  for (const PlacedView& view : survey.layouts.front().views) {
    for (const Stroke& edge : edges_of(survey.clusters[view.cluster], survey.sheet))
      in_views += length(edge);
  }
  double in_all = 0;
  for (const Mark& mark : survey.sheet.marks)
    in_all += is_edge(mark.role) ? length(mark.stroke) : 0;
  return in_views > 0.4 * in_all;
}

/// Views across a corner are the last resort, unless all that lines up is the holes of one of them.
Survey or_across_corner(Survey in_line, const Sheet& sheet, Attempt attempt) {
  attempt.options.across_corner = true;
  Survey corner = clustered(sheet, attempt);
  corner.layouts = find_corner_layouts(corner.clusters, corner.sheet);
  if (corner.layouts.empty()) return in_line;
  if (in_line.layouts.empty()) return corner;
  const Rect& hub = in_line.clusters[in_line.layouts.front().hub()].box;
  for (const PlacedView& view : corner.layouts.front().views) {
    const Rect& box = corner.clusters[view.cluster].box;
    if (box.contains(hub.padded(kMendShare * box.diagonal()))) return corner;
  }
  return in_line;
}

Survey best_survey(Sheet sheet, const std::vector<LineCorrection>& lines) {
  const Attempt first = prepare(sheet, lines);
  Survey best = laid_out(sheet, first);
  if (is_convincing(best)) return best;
  const std::vector<Cluster> clusters = best.clusters;
  for (const Attempt& attempt : further_attempts(sheet, first)) {
    Survey next = laid_out(sheet, attempt);
    if (score_of(next) <= kMinGain * score_of(best)) continue;
    if (!attempt.options.trim && has_open_views(next)) continue;
    const bool drops_more = attempt.dropped_pens.size() > first.dropped_pens.size();
    if (!drops_more || !lies_in_dropped_outline(next, clusters)) best = std::move(next);
  }
  return or_across_corner(std::move(best), sheet, first);
}

}  // namespace

Survey survey_sheet(Sheet sheet, const std::vector<LineCorrection>& lines) {
  Survey survey = best_survey(sheet, lines);
  if (!survey.layouts.empty() || !distrust_names(sheet)) return survey;
  Survey unnamed = best_survey(std::move(sheet), lines);
  const bool found = !unnamed.layouts.empty() && unnamed.layouts.front().is_full();
  return found ? std::move(unnamed) : std::move(survey);
}

Survey survey_view(Sheet sheet, const std::vector<LineCorrection>& lines) {
  const Attempt first = prepare(sheet, lines);
  Survey survey = clustered(sheet, first);
  if (!survey.clusters.empty()) return survey;
  return clustered(std::move(sheet), {{4 * first.options.touch, false}, {}});
}

}  // namespace kumiki::drawing
